#include "render/frame.h"

PsFrame *
ps_frame_new(int width, int height, int bits)
{
  PsFrame *frame = g_new(PsFrame, 1);
  gsize stride = ((gsize) width + PS_FRAME_ALIGN - 1) / PS_FRAME_ALIGN * PS_FRAME_ALIGN;

  *frame = (PsFrame){ width, height, bits, stride,
                      g_aligned_alloc0((gsize) height * 3, stride, PS_FRAME_ALIGN) };
  return frame;
}

void
ps_frame_free(PsFrame *frame)
{
  if (frame)
    g_aligned_free(frame->data);
  g_free(frame);
}
