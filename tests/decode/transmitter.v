// An LVDS transmitter for a 16 x 6 picture, which starts in the middle of a frame.
// FORMAT is 0 for jeida-18, 1 for jeida-24 and 2 for vesa-24. A word's left bit goes first.
`timescale 1ps / 1ps
module transmitter;
  parameter FORMAT = 0;
  localparam SLOT = 2000;
  localparam [6:0] CLOCK = 7'b1100011;

  reg clk = 0;
  reg [4:1] tx = 0;  // not based at 0, so that the declared range matters
  reg [7:0] r, g, b;
  reg [5:0] r6, g6, b6;
  reg [6:0] w0, w1, w2, w3;
  reg de, hs, vs;
  integer n, x, y, s;

  initial begin
    $dumpfile("lanes.vcd");
    $dumpvars(0, clk, tx);
    for (n = 71; n < 4 * 28 * 12; n = n + 1) begin
      x = n % 28;
      y = n / 28 % 12;
      de = x < 16 && y < 6;
      hs = x >= 18 && x < 22;
      vs = y >= 7 && y < 9;
      r = de ? 13 * x + y : 0;
      g = de ? 41 * y + x : 0;
      b = de ? 255 - 7 * x - 19 * y : 0;
      {r6, g6, b6} = FORMAT == 2 ? {r[5:0], g[5:0], b[5:0]} : {r[7:2], g[7:2], b[7:2]};
      w0 = {g6[0], r6};
      w1 = {b6[1:0], g6[5:1]};
      w2 = {de, vs, hs, b6[5:2]};
      w3 = FORMAT == 2 ? {1'b0, b[7:6], g[7:6], r[7:6]} : {1'b0, b[1:0], g[1:0], r[1:0]};
      for (s = 6; s >= 0; s = s - 1) begin
        clk = CLOCK[s];
        tx = {FORMAT != 0 && w3[s], w2[s], w1[s], w0[s]};
        #SLOT;
      end
    end
    $finish;
  end
endmodule
