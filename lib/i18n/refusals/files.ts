import type { FILE_REFUSALS } from "@/lib/domain/refusals/files";
import type { Texts } from "@/lib/i18n/translate";

export const fileRefusalTexts: Texts<keyof typeof FILE_REFUSALS> = {
  file_empty: ["The file is empty.", "Die Datei ist leer."],
};
