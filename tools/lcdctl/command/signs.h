/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIGNS_H
#define SIGNS_H

#define SIGNS_SMALL	2
#define SIGNS_LARGE	4

int draw_signs(const char *text, int rows, int columns, char *lines[SIGNS_LARGE]);

#endif
