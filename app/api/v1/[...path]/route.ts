import { ENDPOINTS } from "@/app/api/v1/_endpoints/all";
import { loadedApi } from "@/lib/server/http/loaded-api";
import { serveApi } from "@/lib/server/http/serve-api";

const serve = serveApi(ENDPOINTS);
loadedApi.serve = serve;

export { serve as DELETE, serve as GET, serve as PATCH, serve as POST, serve as PUT };
