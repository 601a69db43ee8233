/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef IMAGE_FILE_H
#define IMAGE_FILE_H

#include <gdk-pixbuf/gdk-pixbuf.h>

GdkPixbuf *image_file_load(const char *path);

#endif
