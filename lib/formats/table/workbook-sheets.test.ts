import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import yazl from "yazl";
import { readTable } from "./read-table";

const column = (header, kind) => ({
  header,
  kind,
  synonyms: [],
  required: header === "id",
  check: (plain) => plain,
});
const layout = {
  columns: {
    id: column("id", "identifier"),
    price: column("price", "decimal"),
    date: column("date", "date"),
    rate: column("rate", "percent"),
  },
};
const HEADER = `<row r="3">${[0, 1, 2, 3].map((index) => `<c t="s"><v>${index}</v></c>`).join("")}</row>`;
const ID = '<c t="str"><v>A1</v></c>';

function workbook(
  rows,
  { properties = "", prolog = "", secondSheet = 'state="hidden"', compress = true } = {},
) {
  const sheet = `${prolog}<x:worksheet xmlns:x="x"><x:sheetData>${HEADER}${rows}</x:sheetData></x:worksheet>`;
  const relation = (id, type, target) => `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const parts = {
    "_rels/.rels": `<Relationships>${relation("a", "officeDocument", "xl/workbook.xml")}</Relationships>`,
    "xl/workbook.xml": `<workbook><workbookPr ${properties}/><sheets><sheet name="Old" r:id="b" ${secondSheet}/><sheet name="New" r:id="a"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${relation("a", "worksheet", "/xl/a.xml")}${relation("b", "worksheet", "b.xml")}${relation("c", "sharedStrings", "strings.xml")}${relation("d", "styles", "styles.xml")}</Relationships>`,
    "xl/strings.xml":
      "<sst><si><t>id</t></si><si><r><t>pri</t></r><r><t>ce</t></r><rPh><t>x</t></rPh></si><si><t>date</t></si><si><t>rate</t></si></sst>",
    "xl/styles.xml": `<styleSheet><numFmt numFmtId="164" formatCode="0000000"/><numFmt numFmtId="165" formatCode="0.00 &quot;USD&quot;;[Red]-0.00"/><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${[0, 14, 10, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`,
    "xl/a.xml": sheet,
    "xl/b.xml": sheet,
  };
  const zip = new yazl.ZipFile();
  for (const [name, xml] of Object.entries(parts)) zip.addBuffer(Buffer.from(xml), name, { compress });
  zip.end();
  return buffer(zip.outputStream);
}
const read = async (file) => (await readTable(await file, layout).next()).value;

test("reads numbers, dates and percentages as the spreadsheet shows them", async () => {
  const cells =
    '<c s="3"><v>1234</v></c><c s="4"><v>5.4509999999999996</v></c><c s="1"><v>44489</v></c><c s="2"><v>4.4999999999999998E-2</v></c>';
  const { records } = await read(workbook(`<row r="7">${cells}</row>`));
  expect(records).toEqual([
    { row: 7, value: { id: "0001234", price: "5.451", date: "2021-10-20", rate: "4.5" } },
  ]);
});

test("places sparse cells and knows the 1904 date system", async () => {
  const { records } = await read(
    workbook(`<row>${ID}<c r="C4" s="1"><v>43027</v></c></row>`, { properties: 'date1904="1"' }),
  );
  expect(records).toEqual([{ row: 4, value: { id: "A1", price: null, date: "2021-10-20", rate: null } }]);
});

test.each([
  ["<c><v>1.2345678901234501E+18</v></c>", "cell_damaged_number"],
  [`${ID}<c s="1"><v>44317</v></c>`, "cell_turned_into_date"],
  [`${ID}<c t="e"><v>#N/A</v></c>`, "cell_formula_error"],
  [`${ID}<c><f>1+1</f></c>`, "cell_formula_error"],
  [`${ID}<c/><c s="1"><v>44489.5</v></c>`, "cell_not_a_date"],
  [`${ID}<c r="F4"><v>1</v></c>`, "row_beyond_header"],
])("%s is %s", async (cells, code) => {
  const { errors } = await read(workbook(`<row>${cells}</row>`));
  expect(errors.map(({ refusal }) => refusal.code)).toEqual([code]);
});

test.each([
  ["workbook_doctype", { prolog: '<!DOCTYPE x [<!ENTITY a "b">]>' }],
  ["workbook_several_tables", { secondSheet: "" }],
  ["workbook_damaged", { prolog: "<open>" }],
])("refuses with %s", async (code, options) => {
  await expect(read(workbook("", options))).rejects.toMatchObject({ code });
});

test("refuses a changed digit by the checksum", async () => {
  const bytes = await workbook(`<row>${ID}<c><v>52.25</v></c></row>`, { compress: false });
  bytes.write("53", bytes.indexOf("52.25"));
  await expect(read(bytes)).rejects.toMatchObject({ code: "workbook_damaged" });
});

test("refuses more than 1 GB before it unpacks anything", async () => {
  const bytes = await workbook("");
  const unpackedSizeInDirectory = bytes.lastIndexOf("PK\x01\x02") + 24;
  bytes.writeUInt32LE(2 ** 30, unpackedSizeInDirectory);
  await expect(read(bytes)).rejects.toMatchObject({ code: "workbook_too_large" });
});
