import type { IDENTITY_REFUSALS } from "@/lib/domain/refusals/identity";
import type { Texts } from "@/lib/i18n/translate";

export const identityRefusalTexts: Texts<keyof typeof IDENTITY_REFUSALS> = {
  wrong_credentials: [
    "The email address or the password is wrong.",
    "Die E-Mail-Adresse oder das Passwort ist falsch.",
  ],
  link_invalid: [
    "This link has expired or has already been used.",
    "Dieser Link ist abgelaufen oder wurde bereits verwendet.",
  ],
};
