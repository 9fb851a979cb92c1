package io.wildling.cli;

import io.wildling.cli.http.Server;
import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = "Answer over HTTP, with a page to try it at /.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  Serve on port 8080, and ask from another terminal:",
      "    wildling serve",
      "    curl localhost:8080/detect -d '{\"text\": \"Guten Morgen\"}'",
      "  Answer one of three languages, or und when in doubt:",
      "    wildling serve --port 9000 --languages en,de,fr --min-confidence 0.9"
    })
final class ServeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(names = "--port", paramLabel = "N", description = "8080 by default; 0 picks a free one.")
  private int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "127.0.0.1 by default. There is no TLS and no log-in.")
  private String host = "127.0.0.1";

  @Mixin private DetectorOptions detectorOptions = new DetectorOptions();

  ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    InetSocketAddress address = new InetSocketAddress(host, port);
    if (address.isUnresolved()) {
      throw new IllegalArgumentException("unknown host " + host);
    }
    Server.JDK_SETTINGS.forEach(System.getProperties()::putIfAbsent);
    Logging.toStandardError(false);
    try (Server server = new Server(detectorOptions.build(terminal), address)) {
      String name = host.contains(":") ? "[" + host + "]" : host;
      terminal.print("Listening on http://" + name + ":" + server.port() + "/\n");
      terminal.flush();
      new CountDownLatch(1).await();
    } catch (BindException e) {
      throw new IOException("cannot listen on " + host + ":" + port + ": " + e.getMessage(), e);
    }
    return 0;
  }
}
