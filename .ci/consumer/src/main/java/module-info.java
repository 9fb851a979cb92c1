module consumer {
  requires io.wildling;
}
