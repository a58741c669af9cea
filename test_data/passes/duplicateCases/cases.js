switch (size) {
  case 1: case '1': case Size.SMALL: break;
  case 1.0: case "1": case Size.SMALL: break;
}
