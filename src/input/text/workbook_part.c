#include "input/text/workbook_part.h"

#include <libxml/xmlreader.h>
#include <string.h>

enum {
    MOST_PART_BYTES = 128 << 20,
    MOST_ELEMENT_BYTES = 8 << 20,
};

/* An archive can understate a part's size, so its bytes are counted too. */
typedef struct {
    zip_file_t *file;
    int64_t read, limit;
} source;

static int feed(void *context, char *buffer, int size) {
    source *self = context;
    const zip_int64_t count = zip_fread(self->file, buffer, (zip_uint64_t)size);
    self->read += count;
    return self->read > self->limit ? -1 : (int)count;
}

static bool reject_part(const eon_archive *archive, const char *part, bool is_large) {
    const eon_origin origin = {archive->file, 0};
    return is_large
               ? eon_reject(
                     archive->error, origin,
                     "%.100s is larger than the limit of %d MiB unpacked; save the sheet as CSV",
                     part, MOST_PART_BYTES >> 20)
               : eon_reject(archive->error, origin,
                            "the workbook is damaged at %.100s; open it in a spreadsheet, and save "
                            "it again",
                            part);
}

bool eon_visit_part(const eon_archive *archive, const char *part, const char *element,
                    eon_element_visitor *visit, void *state) {
    zip_stat_t status;
    if (zip_stat(archive->archive, part, ZIP_FL_NOCASE, &status) != 0) {
        return reject_part(archive, part, false);
    }
    if (status.size > MOST_PART_BYTES) {
        return reject_part(archive, part, true);
    }
    source from = {zip_fopen_index(archive->archive, status.index, 0), 0, MOST_ELEMENT_BYTES};
    xmlTextReader *reader =
        from.file ? xmlReaderForIO(feed, NULL, &from, NULL, NULL,
                                   XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING)
                  : NULL;
    bool valid = true;
    int step = reader ? xmlTextReaderRead(reader) : -1;
    /* A document type could define entities, and no workbook has one. */
    while (valid && step == 1 && xmlTextReaderNodeType(reader) != XML_READER_TYPE_DOCUMENT_TYPE) {
        from.limit = EON_MIN(from.read + MOST_ELEMENT_BYTES, MOST_PART_BYTES);
        if (xmlTextReaderNodeType(reader) != XML_READER_TYPE_ELEMENT ||
            strcmp((const char *)xmlTextReaderConstLocalName(reader), element) != 0) {
            step = xmlTextReaderRead(reader);
            continue;
        }
        const xmlNode *node = xmlTextReaderExpand(reader);
        valid = !node || visit(state, node);
        step = node ? xmlTextReaderNext(reader) : -1;
    }
    xmlFreeTextReader(reader);
    if (from.file) {
        zip_fclose(from.file);
    }
    return valid && (step == 0 || reject_part(archive, part, from.read > MOST_PART_BYTES));
}
