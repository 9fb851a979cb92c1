/**
 * Language identification with a compiled model. It has the whole library's name, and replaces it.
 */
module io.wildling {
  exports io.wildling;
}
