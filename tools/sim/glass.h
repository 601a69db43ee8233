/* SPDX-License-Identifier: GPL-2.0-only */
/* What a person would see on a simulated panel. User space only. */
#ifndef SIM_GLASS_H
#define SIM_GLASS_H

#include <stdio.h>

#include "sim.h"

#define SIM_CELL_MAX_HEIGHT	11

/* One character position of a character panel */
struct sim_cell {
	__u8 code;		/* a blank where the position is not driven */
	__u32 unicode;		/* what the ROM draws for it; 0 for CGRAM and unused codes */
	__u8 dots[SIM_CELL_MAX_HEIGHT];	/* without the cursor; bit 4 is the left column */
	bool underline, blink;
};

enum sim_dot {
	SIM_NO_DOT,		/* the space between two characters */
	SIM_DARK,
	SIM_LIT,
};

/* glass.c */
struct sim_cell sim_cell(const struct sim *sim, int row, int column);
int sim_glass_width(const struct sim *sim);
int sim_glass_height(const struct sim *sim);
enum sim_dot sim_dot(const struct sim *sim, int x, int y);

/* rom.c */
void sim_rom_draw(enum sim_rom rom, struct sim_cell *cell);

/* draw.c */
__u32 sim_dot_color(const struct sim *sim, enum sim_dot dot);
int sim_draw(const struct sim *sim, FILE *out);

#endif
