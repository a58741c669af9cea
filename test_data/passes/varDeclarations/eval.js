function run(code) {
  { var reached = 1; }
  eval(code);
}
