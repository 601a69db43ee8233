// SPDX-License-Identifier: GPL-2.0-only
/* The 40-pin header, whose positions are easily taken for GPIO numbers. */
#include "pi.h"

#define POSITIONS	40
#define NO		-1

/* The GPIO at a position on the header; or -1 */
int header_gpio_at(unsigned int position)
{
	static const signed char gpios[POSITIONS] = {
		NO, NO,  2, NO,  3, NO,  4, 14, NO, 15,
		17, 18, 27, NO, 22, 23, NO, 24, 10, NO,
		 9, 25, 11,  8, NO,  7,  0,  1,  5, NO,
		 6, 12, 13, NO, 19, 16, 26, 20, NO, 21,
	};

	return position >= 1 && position <= POSITIONS ? gpios[position - 1] : NO;
}

/* Whether @number is too high for a GPIO of the header, but could be a position on it */
bool looks_like_header_position(unsigned int number)
{
	g_autofree char *board = read_text_of(TREE_PATH, "model");

	/* A Compute Module has pins for the higher GPIOs too. */
	if (board && strstr(board, "Compute Module"))
		return false;
	return number > LAST_HEADER_GPIO && number <= POSITIONS;
}
