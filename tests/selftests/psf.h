/* SPDX-License-Identifier: GPL-2.0-only */
/* Console fonts that are made up for a test. Each bitmap is noise, so no two look alike. */
#ifndef PSF_H
#define PSF_H

#include "../../kernel/core/text/utf8.h"
#include "harness.h"

#define PSF_BITMAPS	256
/* Markers in a table: the start of a bitmap's sequences, and the end of its entry */
#define SEQUENCES	0xfffe
#define NEXT		0xffff

struct psf {
	int width, height;
	size_t size;
	__u8 bytes[160 * 1024];
};

static inline bool psf_dot(int bitmap, int x, int y)
{
	return (bitmap * 4099u + x * 64 + y) * 2654435761u % 1021 & 1;
}

static inline void psf_add(struct psf *psf, __u32 value, int bytes)
{
	for (; bytes--; value >>= 8)
		psf->bytes[psf->size++] = value;
}

static inline void psf_add_code(struct psf *psf, int version, __u32 code)
{
	if (version == 1 || code == SEQUENCES || code == NEXT)
		psf_add(psf, code, version == 1 ? 2 : 1);
	else
		psf->size += lcd_utf8_encode(code, (char *)psf->bytes + psf->size);
}

/* @table ends with 0; bitmaps that it omits stand for no character. NULL makes no table. */
static inline struct psf *make_psf(int version, int width, int height, const __u32 *table)
{
	const __u32 header[] = {
		0x864ab572, 0, 32, !!table, PSF_BITMAPS, (width + 7) / 8 * height, height, width
	};
	static struct psf psfs[2];
	static int turn;
	struct psf *psf = &psfs[turn ^= 1];
	int listed = 0;

	*psf = (struct psf) { width, height };
	if (version == 1)
		psf_add(psf, 0x0436 | (table ? 6 << 16 : 0) | height << 24, 4);
	for (size_t i = 0; version == 2 && i < ARRAY_SIZE(header); i++)
		psf_add(psf, header[i], 4);
	/* The bits past the width are noise too. */
	for (int row = 0; row < PSF_BITMAPS * height; row++)
		for (int x = 0; x < (width + 7) / 8 * 8; x++, psf->size += !(x % 8))
			if (psf_dot(row / height, x, row % height))
				psf->bytes[psf->size] |= 0x80 >> x % 8;
	for (; table && *table; listed += *table++ == NEXT)
		psf_add_code(psf, version, *table);
	for (; table && listed < PSF_BITMAPS; listed++)
		psf_add_code(psf, version, NEXT);
	return psf;
}

static inline void load(const struct psf *psf)
{
	if (rig_load_font(rig, psf->bytes, psf->size))
		fail("the font is refused");
}

static inline bool is_lit(int x, int y)
{
	return sim_dot(&rig->sim, x, y) == SIM_LIT;
}

/* Whether a cell of the glass shows a bitmap, dot for dot */
static inline bool cell_shows(const struct psf *psf, int row, int column, int bitmap)
{
	rig_look(rig);
	for (int y = 0; y < psf->height; y++)
		for (int x = 0; x < psf->width; x++)
			if (is_lit(column * psf->width + x, row * psf->height + y) !=
			    psf_dot(bitmap, x, y))
				return false;
	return true;
}

/* A copy of all the dots, for glass_shows(). Valid for two calls. */
static inline const __u8 *snapshot(void)
{
	static __u8 rasters[2][132 * 64 / 8 + 64];
	static int turn;

	rig_look(rig);
	return memcpy(rasters[turn ^= 1], glass_raster(&rig->sim), raster_size(&rig->sim));
}

#define EXPECT_DOTS(raster)	EXPECT_TRUE(glass_shows(rig_look(rig), raster))

#endif
