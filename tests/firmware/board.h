/* What the firmware needs of a board. */
#ifndef BOARD_H
#define BOARD_H

#include <stdint.h>

void print(const char *text);
void print_number(uint32_t number, const char *after);

/* Prints the reason, and ends the program with a status of 1. */
void fail(const char *reason);

/* Counts the instructions between the two calls. */
void start_counting(void);
uint32_t stop_counting(void);

#endif
