/**
 * Language identification. Detection with a compiled model needs nothing but this module; training,
 * compiling and evaluating need the static dependencies to be added as well.
 */
@SuppressWarnings("requires-automatic") // fastutil has no module descriptor.
@org.jspecify.annotations.NullMarked
module io.wildling {
  requires static org.jspecify;
  requires static ch.qos.logback.classic;
  requires static ch.qos.logback.core;
  requires static com.fasterxml.jackson.core;
  requires static com.github.luben.zstd_jni;
  requires static info.picocli;
  requires static it.unimi.dsi.fastutil.core;
  requires static java.xml;
  requires static jdk.httpserver;
  requires static me.tongfei.progressbar;
  requires static org.apache.commons.compress;
  requires static org.apache.commons.csv;
  requires static org.apache.commons.io;
  requires static org.slf4j;

  exports io.wildling;
  exports io.wildling.eval;
  exports io.wildling.table;
  exports io.wildling.train;
}
