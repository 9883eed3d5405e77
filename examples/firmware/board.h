/* What the firmware needs of a board. */
#ifndef BOARD_H
#define BOARD_H

#include <stdint.h>

void print(const char *text);

/* Counts the instructions between the two calls. */
void start_counting(void);
uint32_t stop_counting(void);

#endif
