// SPDX-License-Identifier: GPL-2.0-only
/* What the character ROMs draw. */
#include "glass.h"

struct rom_glyph {
	__u32 unicode;
	__u8 dots[8];
	bool drawn_elsewhere;
};

/* Made from rom-*.txt */
#include "sim-rom.h"

static const struct rom_glyph *const roms[] = {
	[SIM_ROM_A00] = rom_a00,
	[SIM_ROM_A02] = rom_a02,
	[SIM_ROM_CYRILLIC] = rom_cyrillic,
	[SIM_ROM_0B] = rom_0b,
	[SIM_ROM_KS0073] = rom_ks0073,
	[SIM_ROM_0D] = rom_0d,
};

static const __u8 *drawing_of(__u32 unicode)
{
	static const __u8 blank[8];

	for (size_t rom = 0; unicode && rom < sizeof(roms) / sizeof(roms[0]); rom++)
		for (int code = 0; code < 256; code++)
			if (roms[rom][code].unicode == unicode && !roms[rom][code].drawn_elsewhere)
				return roms[rom][code].dots;
	return blank;
}

/* Fill in the character and the dots for a cell's code. */
void sim_rom_draw(enum sim_rom rom, struct sim_cell *cell)
{
	const struct rom_glyph *glyph = &roms[rom][cell->code];
	bool is_kana = cell->code >= 0xa1 && cell->code <= 0xdf;
	int last_ascii = rom == SIM_ROM_CYRILLIC ? 'z' : '~';

	if (!glyph->unicode && (rom == SIM_ROM_A02 || (rom == SIM_ROM_0D && is_kana)))
		glyph = &rom_a00[cell->code];
	cell->unicode = glyph->unicode;
	if (!glyph->unicode && cell->code >= ' ' && cell->code <= last_ascii)
		cell->unicode = cell->code;
	memcpy(cell->dots, glyph->unicode && !glyph->drawn_elsewhere ?
			   glyph->dots : drawing_of(cell->unicode), sizeof(glyph->dots));
}
