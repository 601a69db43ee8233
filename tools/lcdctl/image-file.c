// SPDX-License-Identifier: GPL-2.0-only
/* Reading a picture through gdk-pixbuf, strictly: it would gladly show half of a broken file. */
#include "image-file.h"
#include "lcdctl.h"

#define MAX_FILE_SIZE	(32 * 1024 * 1024)
#define MAX_MEGAPIXELS	50
#define MAX_SIDE	16384

static bool png_is_whole(const u8 *bytes, size_t size)
{
	return memmem(bytes, size, "IEND\xae\x42\x60\x82", 8);
}

/* Step over the segments, one of which may hold a thumbnail, and look for the end after them. */
static bool jpeg_is_whole(const u8 *bytes, size_t size)
{
	const u8 start_of_scan = 0xda;
	size_t at = 2;

	while (at + 4 <= size && bytes[at] == 0xff && bytes[at + 1] != start_of_scan)
		at += bytes[at + 1] == 0xff ? 1 : 2 + (bytes[at + 2] << 8 | bytes[at + 3]);
	return at < size && memmem(bytes + at, size - at, "\xff\xd9", 2);
}

/* Its header states its size. */
static bool bmp_is_whole(const u8 *bytes, size_t size)
{
	return size >= 6 &&
	       (bytes[2] | bytes[3] << 8 | bytes[4] << 16 | (u32)bytes[5] << 24) <= size;
}

static const struct format {
	const char *magic, *loader;
	bool (*is_whole)(const u8 *bytes, size_t size);	/* NULL if counting rows tells */
} formats[] = {
	{ "\x89PNG", "png", png_is_whole },
	{ "\xff\xd8\xff", "jpeg", jpeg_is_whole },
	{ "BM", "bmp", bmp_is_whole },
	{ "P1", "pnm", NULL }, { "P2", "pnm", NULL }, { "P3", "pnm", NULL },
	{ "P4", "pnm", NULL }, { "P5", "pnm", NULL }, { "P6", "pnm", NULL },
};

/* Called once the header is read, before any memory is taken for the pixels */
static void check_size(GdkPixbufLoader *loader, int width, int height, const char *path)
{
	if (width > MAX_SIDE || height > MAX_SIDE ||
	    (gint64)width * height > MAX_MEGAPIXELS * 1000000)
		die("%s: it is %dx%d pixels; the limits are %d megapixels and %d a side", path,
		    width, height, MAX_MEGAPIXELS, MAX_SIDE);
}

static void count_rows(GdkPixbufLoader *loader, int x, int y, int width, int height, int *rows)
{
	*rows += height;
}

static const struct format *find_format(const char *path, const char *bytes, size_t size)
{
	for (size_t i = 0; i < ARRAY_SIZE(formats); i++)
		if (size >= strlen(formats[i].magic) &&
		    !memcmp(bytes, formats[i].magic, strlen(formats[i].magic)))
			return &formats[i];
	die("%s: not a PNG, JPEG, BMP or PBM file", path);
}

/* Upright, as a camera's orientation tag asks */
GdkPixbuf *image_file_load(const char *path)
{
	g_autoptr(GdkPixbufLoader) loader = NULL;
	g_autofree char *bytes = NULL;
	const struct format *format;
	GError *error = NULL;
	int rows = 0;
	size_t size;

	bytes = read_input(path, MAX_FILE_SIZE, &size);
	format = find_format(path, bytes, size);
	if (format->is_whole && !format->is_whole((const u8 *)bytes, size))
		die("%s: the file is cut short", path);

	loader = gdk_pixbuf_loader_new_with_type(format->loader, &error);
	if (!loader)
		die("%s: %s", path, error->message);
	g_signal_connect(loader, "size-prepared", G_CALLBACK(check_size), (void *)path);
	g_signal_connect(loader, "area-updated", G_CALLBACK(count_rows), &rows);
	if (!gdk_pixbuf_loader_write(loader, (const guchar *)bytes, size, &error) ||
	    !gdk_pixbuf_loader_close(loader, &error) || !gdk_pixbuf_loader_get_pixbuf(loader))
		die("%s: the file is broken: %s", path,
		    error ? error->message : "it has no picture");
	if (!format->is_whole && rows < gdk_pixbuf_get_height(gdk_pixbuf_loader_get_pixbuf(loader)))
		die("%s: the file is cut short", path);
	return gdk_pixbuf_apply_embedded_orientation(gdk_pixbuf_loader_get_pixbuf(loader));
}
