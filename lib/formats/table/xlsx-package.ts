import { escapeXml } from "@/lib/formats/xml-text";

const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SPREADSHEET_NAMESPACE = `${SCHEMAS}/spreadsheetml/2006/main`;
export const SHEET_PART = "xl/worksheets/sheet1.xml";

/** Positions in the style sheet. A number with n decimals has the style `number + n`. */
export const STYLES = { general: 0, header: 1, text: 2, lines: 3, date: 4, number: 5 };
export const MAX_STYLED_DECIMALS = 15;

function styleSheet(): string {
  const decimals = Array.from({ length: MAX_STYLED_DECIMALS }, (_, at) => `#,##0.${"0".repeat(at + 1)}`);
  const codes = ["yyyy\\-mm\\-dd", "#,##0", ...decimals];
  const [firstOwnFormat, textFormat] = [164, 49];
  const style = (format: number, font = 0, alignment = ""): string =>
    `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1">${alignment}</xf>`;
  const styles = [
    style(0),
    style(textFormat, 1),
    style(textFormat),
    style(textFormat, 0, '<alignment wrapText="1"/>'),
    ...codes.map((_, at) => style(firstOwnFormat + at)),
  ];
  const formats = codes.map((code, at) => `<numFmt numFmtId="${firstOwnFormat + at}" formatCode="${code}"/>`);
  const font = '<sz val="11"/><name val="Calibri"/>';
  return `<styleSheet xmlns="${SPREADSHEET_NAMESPACE}">
<numFmts count="${formats.length}">${formats.join("")}</numFmts>
<fonts count="2"><font>${font}</font><font><b/>${font}</font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="${styles.length}">${styles.join("")}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;
}

function relationships(targets: Record<string, string>): string {
  const entries = Object.entries(targets).map(
    ([type, target], at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join("")}</Relationships>`;
}

/** Excel takes a workbook for damaged if a tab's name is longer than 31 or has one of these characters. */
function tabName(name: string): string {
  return escapeXml(
    name
      .replace(/[\\/?*[\]:'\p{Cc}]/gu, " ")
      .slice(0, 31)
      .trim() || "Table",
  );
}

/** Everything in a workbook of one sheet but the sheet itself, by part name. */
export function packageParts(sheetName: string): Record<string, string> {
  return {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${CONTENT_TYPE}.sheet.main+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${CONTENT_TYPE}.styles+xml"/>
<Override PartName="/${SHEET_PART}" ContentType="${CONTENT_TYPE}.worksheet+xml"/>
</Types>`,
    "_rels/.rels": relationships({ officeDocument: "xl/workbook.xml" }),
    "xl/workbook.xml": `<workbook xmlns="${SPREADSHEET_NAMESPACE}" xmlns:r="${RELATIONS}">
<sheets><sheet name="${tabName(sheetName)}" sheetId="1" r:id="rId1"/></sheets>
</workbook>`,
    "xl/_rels/workbook.xml.rels": relationships({ worksheet: "worksheets/sheet1.xml", styles: "styles.xml" }),
    "xl/styles.xml": styleSheet(),
  };
}
