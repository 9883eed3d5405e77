/* All that main.c needs of a board. On yours, the vendor's SDK gives this. */
#ifndef BOARD_H
#define BOARD_H

void print(const char *text);

#endif
