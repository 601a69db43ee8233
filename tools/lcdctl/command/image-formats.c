// SPDX-License-Identifier: GPL-2.0-only
/*
 * What gdk-pixbuf does not tell before it is too late: whether a file is whole,
 * and how much memory it will take. It would gladly show half of a broken one.
 */
#include "base/encoding.h"
#include "image-formats.h"

#define MAX_MEGAPIXELS		50
#define MAX_SIDE		16384
/* Decoding text takes several copies of it. */
#define MAX_MARKED_TEXT		(4 * 1024 * 1024)

#define EXIF_ENTRY_SIZE		12
#define EXIF_ORIENTATION	0x112

#define PNG_SIGNATURE_SIZE	8
#define PNG_CHUNK_FRAME		12	/* length, type and checksum */
#define PNG_COLOR_TYPE_AT	9
#define PNG_HAS_ALPHA		0x04

#define JPEG_FIRST_RESTART	0xd0
#define JPEG_START_OF_IMAGE	0xd8
#define JPEG_START_OF_SCAN	0xda
#define JPEG_EXIF		0xe1
#define JPEG_LARGEST_UNIT	32	/* pixels a side, to which the picture is padded */

#define BMP_SIZE_AT		2
#define BMP_PIXELS_OFFSET_AT	10

#define GIF_HEADER_SIZE		13
#define GIF_FLAGS_AT		10
#define GIF_FRAME_HEADER_SIZE	10
#define GIF_HAS_PALETTE		0x80
#define GIF_PALETTE_BITS	0x07

void image_cut_short(const struct image_file *file)
{
	die("%s: the file is cut short", file->path);
}

void image_check_size(const struct image_file *file, int width, int height)
{
	if (width > MAX_SIDE || height > MAX_SIDE ||
	    (gint64)width * height > MAX_MEGAPIXELS * 1000000)
		die("%s: it is %dx%d pixels; the limits are %d megapixels and %d a side",
		    file->path, width, height, MAX_MEGAPIXELS, MAX_SIDE);
}

static u32 number_at(const u8 *bytes, int size, int byte_order)
{
	u32 number = 0;

	for (int i = 0; i < size; i++)
		number = number << 8 | bytes[byte_order == G_BIG_ENDIAN ? i : size - 1 - i];
	return number;
}

static bool starts_with(const u8 *bytes, size_t size, const char *magic)
{
	return size >= strlen(magic) && !memcmp(bytes, magic, strlen(magic));
}

/* Exif is a TIFF header, which points to a count of entries: tag, type, count and value. */
static void read_exif(struct image_file *file, const u8 *exif, size_t size)
{
	int order = starts_with(exif, size, "MM") ? G_BIG_ENDIAN : G_LITTLE_ENDIAN;
	u32 entries;
	u64 at;

	if (size < 8)
		return;
	at = number_at(exif + 4, 4, order);
	if (at + 2 > size)
		return;
	entries = number_at(exif + at, 2, order);
	for (at += 2; entries-- && at + EXIF_ENTRY_SIZE <= size; at += EXIF_ENTRY_SIZE)
		if (number_at(exif + at, 2, order) == EXIF_ORIENTATION)
			file->orientation = number_at(exif + at + 8, 2, order);
}

/* Only the chunks that make the pixels are kept: text and profiles may unpack to any size. */
static void inspect_png(struct image_file *file)
{
	size_t at = PNG_SIGNATURE_SIZE, kept = at;
	bool ended = false;

	while (!ended) {
		const u8 *chunk = file->bytes + at, *type = chunk + 4, *data = chunk + 8;
		size_t length;

		if (file->size - at < PNG_CHUNK_FRAME)
			image_cut_short(file);
		length = number_at(chunk, 4, G_BIG_ENDIAN);
		if (length > file->size - at - PNG_CHUNK_FRAME)
			image_cut_short(file);

		ended = !memcmp(type, "IEND", 4);
		if (!memcmp(type, "eXIf", 4))
			read_exif(file, data, length);
		if (!memcmp(type, "tRNS", 4) ||
		    (!memcmp(type, "IHDR", 4) && length > PNG_COLOR_TYPE_AT &&
		     data[PNG_COLOR_TYPE_AT] & PNG_HAS_ALPHA))
			file->pixel_size = RGBA_SIZE;
		if (!g_ascii_islower(*type) || !memcmp(type, "tRNS", 4)) {
			memmove(file->bytes + kept, chunk, length + PNG_CHUNK_FRAME);
			kept += length + PNG_CHUNK_FRAME;
		}
		at += length + PNG_CHUNK_FRAME;
	}
	/* What was dropped is still in memory. */
	file->workspace = file->size - kept;
	file->size = kept;
}

/* A frame header: precision, height, width, and a count of components of three bytes each */
static u64 jpeg_samples(const u8 *frame)
{
	u64 height = number_at(frame + 1, 2, G_BIG_ENDIAN) + JPEG_LARGEST_UNIT;
	u64 width = number_at(frame + 3, 2, G_BIG_ENDIAN) + JPEG_LARGEST_UNIT;
	int most_across = 1, most_down = 1, blocks = 0;

	for (int i = 0; i < frame[5]; i++) {
		int across = frame[7 + 3 * i] >> 4, down = frame[7 + 3 * i] & 0x0f;

		most_across = MAX(most_across, across);
		most_down = MAX(most_down, down);
		blocks += across * down;
	}
	return width * height * blocks / (most_across * most_down);
}

static bool jpeg_starts_frame(u8 marker)
{
	/* The three gaps in the range are for tables. */
	return (marker & 0xf0) == 0xc0 && marker != 0xc4 && marker != 0xc8 && marker != 0xcc;
}

static bool jpeg_starts_segment(const u8 *bytes)
{
	return bytes[0] == 0xff && bytes[1] > 1 && bytes[1] != 0xff &&
	       (bytes[1] < JPEG_FIRST_RESTART || bytes[1] > JPEG_START_OF_IMAGE);
}

/* Step over the segments, one of which may hold a thumbnail, and look for the end after them. */
static void inspect_jpeg(struct image_file *file)
{
	const u8 *frame = NULL, *data;
	bool progressive = false;
	size_t at = 2, length;
	u8 marker;

	do {
		while (at + 4 <= file->size && !jpeg_starts_segment(file->bytes + at))
			at++;
		if (at + 4 > file->size)
			image_cut_short(file);
		marker = file->bytes[at + 1];
		length = MAX(number_at(file->bytes + at + 2, 2, G_BIG_ENDIAN), 2) - 2;
		data = file->bytes + at + 4;
		at += 4 + length;
		if (at >= file->size)
			image_cut_short(file);

		if (marker == JPEG_EXIF && length > 6 && !memcmp(data, "Exif\0", 6))
			read_exif(file, data + 6, length - 6);
		if (jpeg_starts_frame(marker) && length > 6 && length >= 6u + 3 * data[5]) {
			frame = data;
			progressive = (marker & 3) == 2;
		}
	} while (marker != JPEG_START_OF_SCAN);
	if (!memmem(file->bytes + at, file->size - at, "\xff\xd9", 2))
		image_cut_short(file);
	if (!frame)
		die("%s: the file is broken: it does not give its size", file->path);

	if (frame[5] > RGB_SIZE)
		file->pixel_size = RGBA_SIZE;
	/* The loader keeps the segments, and a colour profile twice more, once as base 64. */
	file->workspace = 4 * at;
	/* With more scans than one, libjpeg holds 16 bits for each sample, at any scale. */
	if (progressive || data[0] < frame[5])
		file->workspace += 2 * jpeg_samples(frame);
}

static void inspect_bmp(struct image_file *file)
{
	if (file->size < BMP_PIXELS_OFFSET_AT + 4 ||
	    number_at(file->bytes + BMP_SIZE_AT, 4, G_LITTLE_ENDIAN) > file->size)
		image_cut_short(file);
	file->pixel_size = RGBA_SIZE;
	/* The loader copies all that comes before the pixels. */
	file->workspace = MIN(number_at(file->bytes + BMP_PIXELS_OFFSET_AT, 4, G_LITTLE_ENDIAN),
			      file->size);
}

static size_t gif_palette_size(u8 flags)
{
	return flags & GIF_HAS_PALETTE ? RGB_SIZE * (2 << (flags & GIF_PALETTE_BITS)) : 0;
}

/* Data comes in blocks, each led by its length, up to an empty one. */
static size_t gif_skip_data(const struct image_file *file, size_t at)
{
	while (at < file->size && file->bytes[at])
		at += 1 + file->bytes[at];
	if (at >= file->size)
		image_cut_short(file);
	return at + 1;
}

/* The loader gets the first frame only. In the file, ! leads an extension and a comma a frame. */
static void inspect_gif(struct image_file *file)
{
	size_t at = GIF_HEADER_SIZE, end = 0;
	const u8 *first = NULL;
	int width, height;

	if (file->size < at)
		image_cut_short(file);
	at += gif_palette_size(file->bytes[GIF_FLAGS_AT]);
	while (at < file->size && file->bytes[at] != ';') {
		const u8 *block = file->bytes + at;

		if (*block == '!') {
			at = gif_skip_data(file, at + 2);
		} else if (*block == ',') {
			at += GIF_FRAME_HEADER_SIZE;
			if (at > file->size)
				image_cut_short(file);
			at = gif_skip_data(file, at + gif_palette_size(file->bytes[at - 1]) + 1);
			if (!first) {
				first = block;
				end = at;
			}
		} else {
			at++;
		}
	}
	if (!first)
		image_cut_short(file);

	/* A frame has a size of its own, which may be more than the picture's. */
	width = number_at(first + 5, 2, G_LITTLE_ENDIAN);
	height = number_at(first + 7, 2, G_LITTLE_ENDIAN);
	image_check_size(file, width, height);
	if (!width || !height)
		die("%s: the file is broken: its first frame is empty", file->path);
	file->pixel_size = RGBA_SIZE;
	/* Its data again, an index for each pixel, and perhaps a copy of what it covers */
	file->workspace = file->size + (u64)width * height * (1 + RGBA_SIZE);
	file->bytes[end] = ';';
	file->size = end + 1;
}

/* The loader knows only LF as the end of a comment, and takes no number until something follows. */
static void inspect_plain_pnm(struct image_file *file)
{
	for (size_t at = 0; at < file->size; at++)
		if (file->bytes[at] == '\r')
			file->bytes[at] = '\n';
	file->bytes[file->size++] = '\n';
}

/* An editor may have saved a text format with a byte-order mark, or with space before it. */
static void tidy_text(struct image_file *file)
{
	size_t blanks = 0;

	if (file->size <= MAX_MARKED_TEXT &&
	    (starts_with(file->bytes, file->size, "\xef\xbb\xbf") ||
	     starts_with(file->bytes, file->size, "\xff\xfe") ||
	     starts_with(file->bytes, file->size, "\xfe\xff"))) {
		struct decoder decoder = { .name = file->path };
		GString *text = decode(&decoder, (char *)file->bytes, file->size, true);

		if (g_str_has_prefix(text->str, "\xef\xbb\xbf"))
			g_string_erase(text, 0, 3);
		g_string_free(decoder.pending, TRUE);
		g_free(file->bytes);
		file->size = text->len;
		file->bytes = (u8 *)g_string_free(text, FALSE);
	}
	while (blanks < file->size && g_ascii_isspace(file->bytes[blanks]))
		blanks++;
	file->size -= blanks;
	memmove(file->bytes, file->bytes + blanks, file->size);
}

static const struct format {
	const char *magic, *loader;
	void (*inspect)(struct image_file *file);
} formats[] = {
	{ "\x89PNG\r\n\x1a\n", "png", inspect_png },
	{ "\xff\xd8\xff", "jpeg", inspect_jpeg },
	{ "BM", "bmp", inspect_bmp },
	{ "GIF8", "gif", inspect_gif },
	{ "P1", "pnm", inspect_plain_pnm },
	{ "P2", "pnm", inspect_plain_pnm },
	{ "P3", "pnm", inspect_plain_pnm },
	{ "P4", "pnm", NULL },
	{ "P5", "pnm", NULL },
	{ "P6", "pnm", NULL },
};

/* Fill in the rest of @file from its bytes, and make those fit for the loader. */
void image_inspect(struct image_file *file)
{
	tidy_text(file);
	file->pixel_size = RGB_SIZE;
	for (const struct format *format = formats; format < formats + ARRAY_SIZE(formats);
	     format++) {
		if (!starts_with(file->bytes, file->size, format->magic))
			continue;
		file->loader = format->loader;
		if (format->inspect)
			format->inspect(file);
		return;
	}
	if (!image_xbm_to_pbm(file))
		die("%s: not a PNG, JPEG, GIF, BMP, XBM or PBM file", file->path);
	file->loader = "pnm";
}
