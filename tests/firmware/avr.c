/* Runs the test vectors on an 8-bit AVR under simavr, which shows the serial port. */
#include "vectors.h"

#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

int main(void) {
    const char *failure = run_vectors();
    UCSR0B = 1 << TXEN0;
    for (const char *text = failure ? failure : "the test vectors pass\n"; *text != '\0'; text++) {
        loop_until_bit_is_set(UCSR0A, UDRE0);
        UDR0 = (uint8_t)*text;
    }
    /* The simulator ends at a sleep that nothing can wake. */
    cli();
    sleep_mode();
}
