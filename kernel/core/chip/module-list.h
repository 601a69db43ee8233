/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Every known module, for whoever defines
 *
 *	LCD_MODULE(short name, vendor, part, chip, members of struct lcd_panel...)
 *
 * A bare chip is a module too, and the user gives its size or may change it.
 */

LCD_MODULE(c81, "focuslcds", "c81albsbsw6wn33xaa", st7066u, CELLS(8, 1), CONTRAST_3V3)
LCD_MODULE(c162, "focuslcds", "c162albfgs16wn55pab", st7066u, CELLS(16, 2), CONTRAST_5V)
LCD_MODULE(tc1602b, "tinsharp", "tc1602b-01", splc780d, CELLS(16, 1), CONTRAST_5V)
LCD_MODULE(hd44780u, "hit", "hd44780u", hd44780u, CONTRAST_5V)
LCD_MODULE(st7066u, "sitronix", "st7066u", st7066u, CONTRAST_5V)
LCD_MODULE(splc780d, "sunplus", "splc780d", splc780d, CONTRAST_5V)
LCD_MODULE(ws0010, "winstar", "ws0010", ws0010, CELLS(16, 2), CONTRAST_5V)
LCD_MODULE(ks0073, "samsung", "ks0073", ks0073, CELLS(20, 4), CONTRAST_5V, ROM(KS0073))

LCD_MODULE(g12864e, "focuslcds", "g12864e-ft3-lw63", st7565r, DOTS(128, 64), V0(9, 5, 27))
LCD_MODULE(st7565r, "sitronix", "st7565r", st7565r, DOTS(128, 64), V0(9, 5, 27))
LCD_MODULE(st7567, "sitronix", "st7567", st7567, DOTS(128, 64), V0(9, 5, 27))
LCD_MODULE(st7567a, "sitronix", "st7567a", st7567a, DOTS(128, 64), V0(9, 5, 27))
LCD_MODULE(uc1701, "ultrachip", "uc1701", uc1701, DOTS(128, 64), V0(9, 5, 27))
LCD_MODULE(uc1701x, "ultrachip", "uc1701x", uc1701x, DOTS(128, 64), V0(9, 5, 27))
LCD_MODULE(gfx_hat, "pimoroni", "gfx-hat", st7567, DOTS(128, 64), V0(7, 3, 58))
LCD_MODULE(mini12864, "reprap", "mini12864", uc1701, DOTS(128, 64), V0(9, 3, 40))
LCD_MODULE(mini12864_fysetc, "fysetc", "mini12864-v2", uc1701, DOTS(128, 64), V0(9, 3, 63))
LCD_MODULE(mini12864_btt, "bigtreetech", "mini12864-v1", uc1701, DOTS(128, 64), V0(9, 3, 63))
LCD_MODULE(dogs102, "ea", "dogs102", uc1701x, DOTS(102, 64), V0(9, 7, 14), MIRRORED)
LCD_MODULE(dogm128, "ea", "dogm128", st7565r, DOTS(128, 64), V0(9, 7, 24), MIRRORED)
LCD_MODULE(dogm132, "ea", "dogm132", st7565r, DOTS(132, 32), V0(9, 3, 31), MIRRORED)
LCD_MODULE(nhd_c12864, "newhaven", "nhd-c12864", st7565r, DOTS(128, 64), V0(9, 5, 42), MIRRORED,
	   .drive.column_offset = 4)
LCD_MODULE(nhd_c12864a1z, "newhaven", "nhd-c12864a1z", st7565r, DOTS(128, 64), V0(9, 3, 52),
	   MIRRORED, .drive.column_offset = 4)
