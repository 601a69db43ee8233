// SPDX-License-Identifier: GPL-2.0-only
/* lcd-picture: all of lcdctl's dealings with gdk-pixbuf. base/picture.h says how it is called. */
#include <unistd.h>

#include "lcd-picture.h"

/* Unlike lcdctl's die(), this prints to standard output, and lcdctl passes the line on. */
void die(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vprintf(format, arguments);
	va_end(arguments);
	putchar('\n');
	exit(EXIT_FAILURE);
}

static int answer(const void *bytes, size_t size)
{
	return fwrite(bytes, size, 1, stdout) && !fflush(stdout) ? EXIT_SUCCESS : EXIT_FAILURE;
}

static int decode_file(const char *path, int width, int height, int scale)
{
	size_t size = picture_size(width, height);
	g_autofree struct picture *picture = g_malloc0(size);
	g_autoptr(GdkPixbuf) image = load_image(path, scale <= 0);

	fit_picture(picture, width, height, image, scale);
	return answer(picture, size);
}

static int encode_input(int width, int height)
{
	size_t wanted = width * height * RGB_SIZE, size;
	g_autofree u8 *rgb = (u8 *)read_input("-", wanted, &size);
	g_autoptr(GdkPixbuf) image = NULL;
	g_autofree char *png = NULL;
	GError *error = NULL;

	if (size != wanted)
		die("too few pixels for %dx%d", width, height);
	image = gdk_pixbuf_new_from_data(rgb, GDK_COLORSPACE_RGB, false, 8, width, height,
					 width * RGB_SIZE, NULL, NULL);
	if (!gdk_pixbuf_save_to_buffer(image, &png, &size, "png", &error, NULL))
		die("--png: %s", error->message);
	return answer(png, size);
}

int main(int argc, char **argv)
{
	if (argc == 6 && !strcmp(argv[1], "decode"))
		return decode_file(argv[2], atoi(argv[3]), atoi(argv[4]), atoi(argv[5]));
	if (argc == 4 && !strcmp(argv[1], "encode"))
		return encode_input(atoi(argv[2]), atoi(argv[3]));
	die("lcd-picture is lcdctl's helper; use 'lcdctl image' or 'lcdctl --png'");
}
