#include "tools/explain/svg.h"

#include "base/limits/budget.h"
#include "base/text/unicode.h"
#include "base/text/xml.h"

namespace polyexpr::explain {
namespace {

constexpr double columnWidth = 9.7; // of the font below
constexpr double boxHeight = 48;
constexpr double rowHeight = 84;
constexpr double margin = 16;

struct Box {
  std::size_t parent = 0;
  std::string value;
  double width = 0;
  double childrenWidth = 0;
  double left = 0; // of the band that holds the box and all below it
  double nextChild = 0;

  double band() const { return std::max(width + margin, childrenWidth); }
  double center() const { return left + band() / 2; }
};

std::vector<Box> arrange(std::span<const Row> rows) {
  std::vector<Box> boxes(rows.size());
  std::vector<std::size_t> path;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    Box& box = boxes[index];
    path.resize(rows[index].depth);
    box.parent = path.empty() ? 0 : path.back();
    path.push_back(index);
    box.value = rows[index].remark();
    const std::size_t columns = std::max(displayWidth(rows[index].label), displayWidth(box.value));
    box.width = std::max(boxHeight, static_cast<double>(columns) * columnWidth + margin);
  }
  for (std::size_t index = boxes.size(); index-- > 1;) {
    boxes[boxes[index].parent].childrenWidth += boxes[index].band();
  }
  for (std::size_t index = 0; index < boxes.size(); ++index) {
    Box& box = boxes[index];
    box.left = index == 0 ? margin / 2 : boxes[box.parent].nextChild;
    boxes[box.parent].nextChild += box.band();
    box.nextChild = box.center() - box.childrenWidth / 2;
  }
  return boxes;
}

} // namespace

std::string drawSvg(std::span<const Row> rows, std::string_view title) {
  const std::vector<Box> boxes = arrange(rows);
  const auto top = [&](std::size_t index) { return margin + static_cast<double>(rows[index].depth) * rowHeight; };
  std::string shapes;
  double height = 0;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const Box& box = boxes[index];
    Budget::tick();
    const double y = top(index);
    height = std::max(height, y + boxHeight + margin);
    const std::string_view dashes = rows[index].isSkipped ? R"( stroke-dasharray="5 4")" : "";
    if (index > 0) {
      shapes += fmt::format(R"(<line x1="{:.1f}" y1="{}" x2="{:.1f}" y2="{}" stroke="#667085"{}/>)"
                            "\n",
                            boxes[box.parent].center(), top(box.parent) + boxHeight, box.center(), y, dashes);
    }
    const std::string_view fill = rows[index].isSkipped                ? "#ffffff"
                                  : rows[index].node->children.empty() ? "#f2f4f7"
                                                                       : "#dbeafe";
    shapes += fmt::format(R"(<rect x="{:.1f}" y="{}" width="{:.1f}" height="{}" rx="8" fill="{}" stroke="#667085"{}/>)"
                          "\n",
                          box.center() - box.width / 2, y, box.width, boxHeight, fill, dashes);
    shapes += fmt::format(R"(<text x="{:.1f}" y="{}" font-size="16" fill="#101828">{}</text>)"
                          "\n",
                          box.center(), y + (box.value.empty() ? 30 : 21), escapeXml(rows[index].label));
    if (!box.value.empty()) {
      shapes += fmt::format(R"(<text x="{:.1f}" y="{}" font-size="13" fill="{}">{}</text>)"
                            "\n",
                            box.center(), y + 39, rows[index].isSkipped ? "#667085" : "#1849a9", escapeXml(box.value));
    }
  }
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1}" viewBox="0 0 {0:.0f} {1}" )"
      R"(font-family="DejaVu Sans Mono, monospace" text-anchor="middle">)"
      "\n"
      "<title>{2}</title>\n"
      R"(<rect width="100%" height="100%" fill="#ffffff"/>)"
      "\n{3}</svg>\n",
      boxes.front().band() + margin, height, escapeXml(abbreviated(title, 200)), shapes);
}

} // namespace polyexpr::explain
