// The script of a saved lesson or notebook.
import { startPlayers } from "./saved_players.js";

await startPlayers(document, true);
