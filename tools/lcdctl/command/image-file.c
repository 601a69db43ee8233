// SPDX-License-Identifier: GPL-2.0-only
/* Reading a picture through gdk-pixbuf, strictly and within bounded memory. */
#include "image-file.h"
#include "image-formats.h"

#define MAX_FILE_SIZE		(32 * 1024 * 1024)
#define MB			1000000
#define MAX_MEMORY_MB		100
/* The program, its libraries and the scaler */
#define OTHER_MEMORY_MB		15
/* The most by which libjpeg shrinks a picture as it decodes */
#define JPEG_REDUCTION		8
#define GIF_PIECE		4096

struct loading {
	struct image_file file;
	bool may_shrink;
	int rows;
};

static bool is(const struct image_file *file, const char *loader)
{
	return !strcmp(file->loader, loader);
}

static int megabytes_needed(const struct image_file *file, int width, int height)
{
	/* A turn or a flip takes a copy, and orientations 5 and 7 are one of each. */
	bool both = file->orientation == 5 || file->orientation == 7;
	int copies = 1 + (file->orientation > 1) + both;
	u64 pixels = (u64)width * height * file->pixel_size * copies;

	return OTHER_MEMORY_MB + (file->size + file->workspace + pixels + MB - 1) / MB;
}

/* Called once the header is read, before any memory is taken for the pixels */
static void choose_size(GdkPixbufLoader *loader, int width, int height, struct loading *loading)
{
	const struct image_file *file = &loading->file;
	int needed;

	image_check_size(file, width, height);
	needed = megabytes_needed(file, width, height);
	if (needed > MAX_MEMORY_MB && loading->may_shrink && is(file, "jpeg")) {
		int columns = (width + JPEG_REDUCTION - 1) / JPEG_REDUCTION;
		int rows = (height + JPEG_REDUCTION - 1) / JPEG_REDUCTION;

		gdk_pixbuf_loader_set_size(loader, columns, rows);
		needed = megabytes_needed(file, columns, rows);
	}
	if (needed > MAX_MEMORY_MB)
		die("%s: its %dx%d pixels need %d MB of memory; the limit is %d MB",
		    file->path, width, height, needed, MAX_MEMORY_MB);
}

static void count_rows(GdkPixbufLoader *loader, int x, int y, int width, int height, int *rows)
{
	*rows += height;
}

static bool feed(GdkPixbufLoader *loader, const struct image_file *file, GError **error)
{
	/* The GIF loader moves all that it holds for each block that it reads. */
	size_t piece = is(file, "gif") ? GIF_PIECE : file->size;

	for (size_t at = 0; at < file->size; at += piece)
		if (!gdk_pixbuf_loader_write(loader, file->bytes + at, MIN(piece, file->size - at),
					     error))
			return false;
	return gdk_pixbuf_loader_close(loader, error);
}

/* Upright, as a camera's orientation tag asks. If it @may_shrink, it stays larger than a panel. */
GdkPixbuf *image_file_load(const char *path, bool may_shrink)
{
	struct loading loading = { .file.path = path, .may_shrink = may_shrink };
	struct image_file *file = &loading.file;
	g_autoptr(GdkPixbufLoader) loader = NULL;
	g_autofree char *orientation = NULL;
	GdkPixbuf *picture = NULL;
	GError *error = NULL;

	file->bytes = (u8 *)read_input(path, MAX_FILE_SIZE, &file->size);
	if (!file->size)
		die("%s: the file is empty", path);
	image_inspect(file);

	loader = gdk_pixbuf_loader_new_with_type(file->loader, &error);
	if (!loader)
		die("%s: %s", path, error->message);
	g_signal_connect(loader, "size-prepared", G_CALLBACK(choose_size), &loading);
	g_signal_connect(loader, "area-updated", G_CALLBACK(count_rows), &loading.rows);
	if (feed(loader, file, &error))
		picture = gdk_pixbuf_loader_get_pixbuf(loader);
	if (!picture)
		die("%s: the file is broken: %s", path,
		    error ? error->message : "it has no picture");
	/* A PNM has no mark at its end. */
	if (is(file, "pnm") && loading.rows < gdk_pixbuf_get_height(picture))
		image_cut_short(file);
	g_free(file->bytes);

	/* Of the loaders, only JPEG's reads the tag itself, and then this changes nothing. */
	orientation = g_strdup_printf("%d", file->orientation);
	gdk_pixbuf_set_option(picture, "orientation", orientation);
	picture = gdk_pixbuf_apply_embedded_orientation(picture);
	if (!picture)
		die("%s: %s", path, strerror(ENOMEM));
	return picture;
}
