import { ENDPOINTS } from "@/app/api/v1/_endpoints/all";
import { serveApi } from "@/lib/server/http/serve-api";

const serve = serveApi(ENDPOINTS);

export { serve as DELETE, serve as GET, serve as PATCH, serve as POST, serve as PUT };
