export { default } from "@/app/password/[secret]/page";
