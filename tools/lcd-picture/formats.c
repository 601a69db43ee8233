// SPDX-License-Identifier: GPL-2.0-only
/* Checks and repairs that gdk-pixbuf's loaders lack. Above all, they accept a truncated file. */
#include "base/encoding.h"
#include "lcd-picture.h"

#define EXIF_ENTRY_SIZE		12
#define EXIF_ORIENTATION	0x112

#define PNG_SIGNATURE_SIZE	8
#define PNG_CHUNK_FRAME		12	/* length, type and checksum */

#define JPEG_APPLICATION	0xffe0	/* and the next 15 markers */
#define JPEG_END_OF_IMAGE	"\xff\xd9"

#define BMP_SIZE_AT		2

/* Read a number of @size bytes. Past the end of the file, the result is 0. */
static u32 number_at(const struct image_file *file, u64 at, int size, int byte_order)
{
	u32 number = 0;

	for (int i = 0; i < size && at + size <= file->bytes->len; i++)
		number = number << 8 |
			 (u8)file->bytes->str[at + (byte_order == G_BIG_ENDIAN ? i : size - 1 - i)];
	return number;
}

static bool has_at(const struct image_file *file, u64 at, const char *text)
{
	return at < file->bytes->len && g_str_has_prefix(file->bytes->str + at, text);
}

/* Exif is a TIFF header, which points to a count of entries: tag, type, count and value. */
static void read_exif(struct image_file *file, u64 start)
{
	int order = has_at(file, start, "MM") ? G_BIG_ENDIAN : G_LITTLE_ENDIAN;
	u64 at = start + number_at(file, start + 4, 4, order);
	u32 entries = number_at(file, at, 2, order);

	for (at += 2; entries--; at += EXIF_ENTRY_SIZE)
		if (number_at(file, at, 2, order) == EXIF_ORIENTATION)
			file->orientation = number_at(file, at + 8, 2, order);
}

static void prepare_png(struct image_file *file)
{
	u64 at = PNG_SIGNATURE_SIZE;

	for (; at + PNG_CHUNK_FRAME <= file->bytes->len;
	     at += PNG_CHUNK_FRAME + (u64)number_at(file, at, 4, G_BIG_ENDIAN)) {
		if (has_at(file, at + 4, "IEND"))
			return;
		if (has_at(file, at + 4, "eXIf"))
			read_exif(file, at + 8);
	}
	die_cut_short(file);
}

/* Skip the APPn segments: one may hold a thumbnail, which has its own end-of-image marker. */
static void prepare_jpeg(struct image_file *file)
{
	size_t size = file->bytes->len, at = 2;

	while ((number_at(file, at, 2, G_BIG_ENDIAN) & ~0xf) == JPEG_APPLICATION)
		at += 2 + number_at(file, at + 2, 2, G_BIG_ENDIAN);
	if (at > size || !memmem(file->bytes->str + at, size - at, JPEG_END_OF_IMAGE, 2))
		die_cut_short(file);
}

static void prepare_bmp(struct image_file *file)
{
	if (number_at(file, BMP_SIZE_AT, 4, G_LITTLE_ENDIAN) > file->bytes->len)
		die_cut_short(file);
}

/* Some programs leave out the trailer after the last frame. A second trailer does no harm. */
static void prepare_gif(struct image_file *file)
{
	g_string_append_c(file->bytes, ';');
}

/* The PNM loader ends a comment only at LF, and drops a last number that nothing follows. */
static void prepare_plain_pnm(struct image_file *file)
{
	g_strdelimit(g_string_append_c(file->bytes, '\n')->str, "\r", '\n');
}

/* An editor may have saved a text format with a byte-order mark, or with space before it. */
static void tidy_text(struct image_file *file)
{
	if (has_at(file, 0, "\xff\xfe") || has_at(file, 0, "\xfe\xff")) {
		struct decoder decoder = { .name = file->path };
		g_autoptr(GString) wide = file->bytes;

		file->bytes = decode(&decoder, wide->str, wide->len, true);
		g_string_free(decoder.pending, true);
	}
	if (has_at(file, 0, UTF8_MARK))
		g_string_erase(file->bytes, 0, strlen(UTF8_MARK));
	g_string_erase(file->bytes, 0, strspn(file->bytes->str, " \t\n\v\f\r"));
}

static const struct format {
	const char *magic, *loader;
	void (*prepare)(struct image_file *file);
} formats[] = {
	{ "\x89PNG\r\n\x1a\n", "png", prepare_png },
	{ "\xff\xd8\xff", "jpeg", prepare_jpeg },
	{ "BM", "bmp", prepare_bmp },
	{ "GIF8", "gif", prepare_gif },
	{ "P1", "pnm", prepare_plain_pnm },
	{ "P2", "pnm", prepare_plain_pnm },
	{ "P3", "pnm", prepare_plain_pnm },
	{ "P4", "pnm", NULL },
	{ "P5", "pnm", NULL },
	{ "P6", "pnm", NULL },
};

/* Fill in the rest of @file from its bytes, and make those fit for the loader. */
void prepare_for_loader(struct image_file *file)
{
	tidy_text(file);
	for (const struct format *format = formats; format < formats + ARRAY_SIZE(formats);
	     format++) {
		if (!has_at(file, 0, format->magic))
			continue;
		file->loader = format->loader;
		if (format->prepare)
			format->prepare(file);
		return;
	}
	if (!xbm_to_pbm(file))
		die("%s: not a PNG, JPEG, GIF, BMP, XBM or PBM file", file->path);
	file->loader = "pnm";
}
