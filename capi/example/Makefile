# Links statically to an installed Ogive. If pkg-config does not find it:
#
#     make PKG_CONFIG_PATH=PREFIX/lib/pkgconfig

pvalue: pvalue.c
	$(CC) -static $(CFLAGS) -o $@ $< $$(pkg-config --static --cflags --libs ogive)
