/* All that main.c needs of a board. On yours, the vendor's SDK gives this. */
#ifndef BOARD_H
#define BOARD_H

#ifdef __cplusplus
extern "C" {
#endif

void print(const char *text);

#ifdef __cplusplus
}
#endif

#endif
