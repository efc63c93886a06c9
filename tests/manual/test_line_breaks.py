from wingwall.manual.line_breaks import broken


def test_a_long_product_breaks_even_where_it_starts_with_a_fraction():
    product = r" \times ".join([r"\frac{1}{2}", *["1.125^{2}"] * 11])
    lines = broken(product)
    assert len(lines) == 2
    assert lines[1].startswith(r"\times")
    assert " ".join(lines) == product


def test_a_line_never_breaks_inside_a_bracket():
    bracket = rf"\left({' + '.join(['1.125'] * 30)}\right)"
    assert broken(bracket) == [bracket]
