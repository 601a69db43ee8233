// SPDX-License-Identifier: GPL-2.0-only
/* Reading a picture through gdk-pixbuf. */
#include "lcd-picture.h"

/* libjpeg can shrink a picture by up to 8 as it decodes. Only a large JPEG is shrunk so. */
#define JPEG_REDUCTION		8
#define JPEG_LARGE_PIXELS	25000000
/* The GIF loader moves its whole buffer for each block that it reads, so feed it small pieces. */
#define GIF_PIECE		4096
#define FIRST_WITH_SANDBOX	44

struct loading {
	struct image_file file;
	bool may_shrink;
	int rows;
};

static bool is(const struct image_file *file, const char *loader)
{
	return !strcmp(file->loader, loader);
}

/* Called once the header is read, before any memory is taken for the pixels */
static void choose_size(GdkPixbufLoader *loader, int width, int height, struct loading *loading)
{
	check_size(&loading->file, width, height);
	if (loading->may_shrink && is(&loading->file, "jpeg") && width * height > JPEG_LARGE_PIXELS)
		gdk_pixbuf_loader_set_size(loader, (width + JPEG_REDUCTION - 1) / JPEG_REDUCTION,
					   (height + JPEG_REDUCTION - 1) / JPEG_REDUCTION);
}

static void count_rows(GdkPixbufLoader *loader, int x, int y, int width, int height, int *rows)
{
	*rows += height;
}

static bool feed(GdkPixbufLoader *loader, const struct image_file *file, GError **error)
{
	const GString *bytes = file->bytes;
	size_t piece = is(file, "gif") ? GIF_PIECE : bytes->len;

	for (size_t at = 0; at < bytes->len; at += piece)
		if (!gdk_pixbuf_loader_write(loader, (u8 *)bytes->str + at,
					     MIN(piece, bytes->len - at), error))
			return false;
	return gdk_pixbuf_loader_close(loader, error);
}

G_NORETURN static void explain(const struct image_file *file, const GError *error)
{
	const char *cause;

	if (g_error_matches(error, GDK_PIXBUF_ERROR, GDK_PIXBUF_ERROR_INSUFFICIENT_MEMORY))
		die("%s: there is not enough memory for this picture", file->path);
	if (g_error_matches(error, GDK_PIXBUF_ERROR, GDK_PIXBUF_ERROR_INCOMPLETE_ANIMATION))
		die_cut_short(file);
	/* A sandboxed loader's message starts with source locations, and ends with the cause. */
	cause = g_strrstr(error->message, ": ");
	cause = cause ? cause + strlen(": ") : error->message;
	/* Such a loader reports a broken file and being killed at one of our limits alike. */
	die("%s: the file is broken%s: %s", file->path,
	    gdk_pixbuf_minor_version < FIRST_WITH_SANDBOX ? "" : ", or memory or time ran out",
	    cause);
}

/* Load a picture and turn it upright. @may_shrink reduces a large JPEG, but not to panel size. */
GdkPixbuf *load_image(const char *path, bool may_shrink)
{
	struct loading loading = { .file.path = path, .may_shrink = may_shrink };
	struct image_file *file = &loading.file;
	g_autoptr(GdkPixbufLoader) loader = NULL;
	g_autofree char *orientation = NULL;
	GError *error = NULL;
	GdkPixbuf *image;

	file->bytes = read_within_limits(path);
	if (!file->bytes->len)
		die("%s: the file is empty", path);
	prepare_for_loader(file);

	loader = gdk_pixbuf_loader_new_with_type(file->loader, &error);
	if (!loader)
		die("%s: %s", path, error->message);
	g_signal_connect(loader, "size-prepared", G_CALLBACK(choose_size), &loading);
	g_signal_connect(loader, "area-updated", G_CALLBACK(count_rows), &loading.rows);
	if (!feed(loader, file, &error) && error)
		explain(file, error);
	image = gdk_pixbuf_loader_get_pixbuf(loader);
	if (!image)
		die("%s: the file is broken: it has no picture", path);
	/* A PNM has no end marker, so only its count of rows shows that it is truncated. */
	if (is(file, "pnm") && loading.rows < gdk_pixbuf_get_height(image))
		die_cut_short(file);
	g_string_free(file->bytes, true);

	/* This changes nothing if the loader has read the tag itself. */
	orientation = g_strdup_printf("%d", file->orientation);
	gdk_pixbuf_set_option(image, "orientation", orientation);
	image = gdk_pixbuf_apply_embedded_orientation(image);
	if (!image)
		die("%s: there is not enough memory for this picture", path);
	return image;
}
