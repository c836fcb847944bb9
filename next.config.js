/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  images: { unoptimized: true },
  // `npm test` runs the type checker; running it here too would slow every first start.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ["@prisma/adapter-pg", "mailparser", "pdfkit", "rate-limiter-flexible"],
  outputFileTracingRoot: import.meta.dirname,
};

export default config;
