import type { ReactNode } from "react";
import { ForgottenPassword } from "@/components/access/password-forms";

export default function ForgottenPasswordPage(): ReactNode {
  return <ForgottenPassword />;
}
