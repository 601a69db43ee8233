// SPDX-License-Identifier: GPL-2.0-only
/* Reading the simulated glass as a person would. */
#include <stdarg.h>
#include <stdlib.h>

#include "../../kernel/core/text/glyph.h"
#include "../../kernel/core/text/utf8.h"
#include "rig.h"

#define UNREADABLE	0xfffd
#define LAST_DRAWN	0xff9f

void fail(const char *format, ...)
{
	va_list arguments;

	fflush(stdout);
	fputs("# ", stderr);
	va_start(arguments, format);
	vfprintf(stderr, format, arguments);
	va_end(arguments);
	fputc('\n', stderr);
	abort();
}

/* The first character that the font draws like this */
static u32 recognise(const __u8 *rows)
{
	static struct {
		u32 c;
		struct lcd_glyph glyph;
	} known[2048];
	static size_t count;
	static u32 next = ' ';

	/* Going through the font is slow, so go no further than needed, and only once. */
	for (size_t i = 0; i < count || next <= LAST_DRAWN; i++) {
		while (i == count && next <= LAST_DRAWN) {
			known[count].c = next;
			count += lcd_builtin_glyph(next++, &known[count].glyph);
		}
		if (i < count && !memcmp(known[i].glyph.rows, rows, LCD_GLYPH_HEIGHT))
			return known[i].c;
	}
	return UNREADABLE;
}

static u32 read_cell(const struct sim *sim, int row, int column)
{
	struct sim_cell cell = {};

	if (!sim_is_graphic(sim))
		cell = sim_cell(sim, row, column);
	else
		for (int i = 0; i < 5 * 8; i++)
			if (sim_dot(sim, column * 6 + i % 5, row * 8 + i / 5) == SIM_LIT)
				cell.dots[i / 5] |= 0x10 >> i % 5;
	return cell.unicode ?: recognise(cell.dots);
}

/* The rows, without trailing blanks or blank rows at the end. Valid for two calls. */
const char *glass_text(const struct sim *sim)
{
	static char texts[2][1024];
	static int turn;
	int columns = sim->model.columns ?: sim->model.width / 6;
	char *text = texts[turn ^= 1], *end = text;

	for (int row = 0; row < (sim->model.rows ?: sim->model.height / 8); row++) {
		for (int column = 0; column < columns; column++)
			end += lcd_utf8_encode(read_cell(sim, row, column), end);
		while (end > text && end[-1] == ' ')
			end--;
		*end++ = '\n';
	}
	while (end > text && end[-1] == '\n')
		end--;
	*end = '\0';
	return text;
}

size_t raster_size(const struct sim *sim)
{
	return (sim->model.width + 7) / 8 * sim->model.height;
}

/* The dots as a PBM raster, valid until the next call */
const __u8 *glass_raster(const struct sim *sim)
{
	static __u8 raster[17 * 64];
	int stride = (sim->model.width + 7) / 8;

	memset(raster, 0, sizeof(raster));
	for (int y = 0; y < sim->model.height; y++)
		for (int x = 0; x < sim->model.width; x++)
			if (sim_dot(sim, x, y) == SIM_LIT)
				raster[y * stride + x / 8] |= 0x80 >> x % 8;
	return raster;
}

const __u8 *random_raster(const struct sim *sim, unsigned int seed)
{
	static __u8 raster[17 * 64];
	size_t stride = (sim->model.width + 7) / 8;

	for (size_t i = 0; i < raster_size(sim); i++) {
		raster[i] = rand_r(&seed) >> 8;
		if (i % stride == stride - 1)
			raster[i] &= 0xff << (stride * 8 - sim->model.width);
	}
	return raster;
}

bool glass_shows(const struct sim *sim, const __u8 *raster)
{
	return !memcmp(raster, glass_raster(sim), raster_size(sim));
}

bool limits_kept(const struct sim *sim)
{
	for (int limit = 0; limit < SIM_LIMITS; limit++)
		if (sim->counts.broken[limit])
			fprintf(stderr, "# broken %u times: %s\n", sim->counts.broken[limit],
				sim_limit_name(limit));
	return !sim_broken(sim);
}
