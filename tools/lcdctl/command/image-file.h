/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef IMAGE_FILE_H
#define IMAGE_FILE_H

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <stdbool.h>

GdkPixbuf *image_file_load(const char *path, bool may_shrink);

#endif
