import { expect, test } from "vitest";
import { toAscii } from "./ascii";

test.each([
  ["Müller & Söhne, Straße", "Mueller & Soehne, Strasse"],
  ["MÜLLER Öl", "MUELLER Oel"],
  ["Mu\u0308ller", "Mueller"],
  ["Société Łódź", "Societe Lodz"],
  ["two\r\nlines\u00A0here", "two lines here"],
  ["株😀", "??"],
])("%j is %j", (text, ascii) => expect(toAscii(text)).toBe(ascii));
