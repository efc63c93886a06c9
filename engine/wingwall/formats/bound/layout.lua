-- Prepares a page for Typst or Word: column widths, captions, and nothing from outside the build.

local is_word = FORMAT == "docx"
local LINE = is_word and 116 or 126 -- characters across a table
local TALL_EQUATION, TALL_CELL = 12, 600 -- the lines, and the characters, past which one may run over a page

local FEW_ROWS = 6 -- a table of no more stays on one page
local CHAPTER_NUMBER = "\u{E005}" -- filled in after the conversion
local LONG_WORD = 32 -- bytes

local UNITS = {}
for unit in ("ft m mm km miles kip kips kN MN t g s ft/s m/s knot knots ft·kip kN·m kJ years"):gmatch("%S+") do
  UNITS[unit] = true
end

local function exists(name)
  local file = io.open(name)
  return file and file:close()
end

-- Only our own figures and the logo, which are in the working folder.
local function Image(image)
  if image.src:match("^logo%.%a+$") and exists(image.src) then
    image.attributes.height = "0.8in"
    return image
  end
  if image.src:match("^own%-%x+%.%a+$") and exists(image.src) then
    if image.src:match("svg$") then image.attributes.width = "6.5in" end
    return image
  end
  local name = image.src .. (is_word and ".png" or ".svg")
  if not (image.src:match("^%x+$") and exists(name)) then return image.caption end
  image.src, image.attributes.width = name, "6.5in"
  return image
end

local function styled(block, word_style, typst_function)
  if is_word then return { pandoc.Div(block, { ["custom-style"] = word_style }) } end
  return { pandoc.RawBlock("typst", "#" .. typst_function .. "["), block, pandoc.RawBlock("typst", "]") }
end

-- In characters of text. Math comes in pieces that do not break, so a column must hold its widest.
local function seen_length(latex)
  local fractions = 0
  local text = latex:gsub("\\frac(%b{})(%b{})", function(above, below)
    fractions = fractions + math.max(seen_length(above), seen_length(below)) + 1
    return ""
  end)
  text = text:gsub("\\left", ""):gsub("\\right", ""):gsub("\\text", ""):gsub("\\mathrm", "")
  text = text:gsub(" [-+=] ", "xxx"):gsub("\\%a+", "xxx"):gsub("[A-Zmw]", "xx"):gsub("[{}_^\\ ]", "")
  return fractions + #text
end

-- Of all the words and math together, and of the longest piece. pandoc's own walk is slow to start for each cell.
local function lengths_in(elements, total, longest)
  total, longest = total or 0, longest or 0
  for _, element in ipairs(elements) do
    local kind = element.t
    if kind == "Str" then
      local word = element.text
      local length = utf8.len(word) or #word
      total, longest = total + length + 1, math.max(longest, math.min(length, 30))
    elseif kind == "Math" then
      local length = seen_length(element.text)
      total, longest = total + length, math.max(longest, length)
    elseif kind ~= "Space" then
      total, longest = lengths_in(kind == "Image" and element.caption or element.content or {}, total, longest)
    end
  end
  return total, longest
end

-- Each column gets room for its longest word, and the rest goes to those with the most text.
local function Table(grid)
  local least, most = {}, {}
  local function measure(row, share)
    for index, cell in ipairs(row.cells) do
      local total, longest = lengths_in(cell.contents)
      local is_of_numbers = grid.colspecs[index][1] == pandoc.AlignRight
      least[index] = math.max(least[index] or 0, is_of_numbers and longest + (is_word and 3.6 or 3) or longest * 1.1 + 4)
      if is_of_numbers and share < 1 then total = total * 0.7 end
      most[index] = math.max(most[index] or 0, total * share + 3, least[index])
    end
  end
  for _, row in ipairs(grid.head.rows) do measure(row, 0.55) end -- a head may take two lines
  local rows = grid.bodies[1] and grid.bodies[1].body or {}
  for _, row in ipairs(rows) do measure(row, 1) end
  local needed, wanted, whole = 0, 0, 0
  for index = 1, #least do
    needed, wanted = needed + least[index], wanted + (most[index] - least[index]) ^ 0.7
    whole = whole + most[index]
  end
  for index, column in ipairs(grid.colspecs) do
    local share = wanted > 0 and (most[index] - least[index]) ^ 0.7 / wanted or 1 / #least
    local width = (least[index] + math.max(LINE - needed, 0) * share) / math.max(LINE, needed)
    if whole <= LINE then width = most[index] / whole end -- nothing need wrap
    grid.colspecs[index] = { column[1] == pandoc.AlignRight and column[1] or pandoc.AlignLeft, width }
  end
  if not is_word and math.max(0, table.unpack(most)) > TALL_CELL then return styled(grid, nil, "tall") end
  if not is_word and #rows <= FEW_ROWS then return styled(grid, nil, "unbroken") end
  return grid
end

local function Para(paragraph)
  local first = paragraph.content[1]
  if first and first.t == "Image" then return styled(paragraph, "Captioned Figure", "picture") end
  if first and first.t == "Math" and first.mathtype == "DisplayMath" then
    local _, lines = first.text:gsub("\n", "")
    if is_word or lines > TALL_EQUATION then return styled(paragraph, "Equation", "tall") end
  end
  if not first or first.t ~= "Strong" then return nil end
  local label = pandoc.utils.stringify(first):gsub(CHAPTER_NUMBER, "")
  if label:match("^Table [%d-]+%.$") then return styled(paragraph, "Table Caption", "table-caption") end
  if label:match("^Figure [%d-]+%.$") then return styled(paragraph, "Image Caption", "figure-caption") end
  if #paragraph.content < 16 then return styled(paragraph, "Step", "step") end
end

-- In Word the cover is written as Markdown, with a sixth-level heading for its title.
local function Header(heading)
  if is_word and heading.level == 6 then return styled(pandoc.Para(heading.content), "Title") end
end

-- A word too long for its column may break anywhere.
local function break_long_words(inlines)
  for index, word in ipairs(inlines) do
    if word.t == "Str" and #word.text > LONG_WORD then
      inlines[index] = pandoc.Str((word.text:gsub(utf8.charpattern, "%0\u{200B}")))
    end
  end
end

-- A number that an author typed stays on the line with its unit, as ours do.
local function tie_units(inlines)
  for index = 2, #inlines - 1 do
    local before, after = inlines[index - 1], inlines[index + 1]
    local is_amount = inlines[index].t == "Space" and before.t == "Str" and before.text:match("%d$")
    if is_amount and after.t == "Str" and UNITS[after.text:gsub("[.,;:)]+$", "")] then
      inlines[index] = pandoc.Str("\u{A0}")
    end
  end
end

local function opens_a_list(words)
  return words:match("^[-+=/]") or words:match("^%d+%.$")
end

-- Each look at an element is a slow call into pandoc, so the plain words first show whether one is needed.
local function Inlines(inlines)
  local words = pandoc.utils.stringify(inlines)
  local may_be_long = not is_word and words:find(("%S"):rep(LONG_WORD + 1))
  local may_have_units = words:find("%d %a")
  local may_open_a_list = not is_word and words:find("^[-+=/%d]")
  if not (may_be_long or may_have_units or may_open_a_list) then return nil end
  if may_be_long then break_long_words(inlines) end
  if may_have_units then tie_units(inlines) end
  -- pandoc leaves these unescaped at the start of a cell, where Typst would read a list or a heading.
  if may_open_a_list and inlines[1].t == "Str" and opens_a_list(inlines[1].text) then
    inlines:insert(1, pandoc.RawInline("typst", "#box()"))
  end
  return inlines
end

-- Word would set a tight list in the small type of a table.
local function loosened(list)
  if is_word then return list:walk({ Plain = function(line) return pandoc.Para(line.content) end }) end
end

local function nothing() return {} end

return {
  { RawBlock = nothing, RawInline = nothing, Image = Image, Link = function(link) return link.content end },
  { Table = Table, Para = Para },
  { BulletList = loosened, OrderedList = loosened, Header = Header, Inlines = Inlines },
}
