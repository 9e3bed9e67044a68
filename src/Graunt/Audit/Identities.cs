using static Graunt.Identity;
using static Graunt.IdentityRows;
using static Graunt.Term;

namespace Graunt;

internal static class Identities
{
    public static Identity[] List { get; } =
    [
        Equation("m = D/P", All, [D, P, m], v => v[m] * v[P] - v[D]),
        Equation("d = l q", All, [q, l, d], v => v[l] * v[q] - v[d]),
        Equation("l(x+n) = l − d", Closed, [l, d, lNext], v => v[l] - v[d] - v[lNext]),
        Equation("m = d/L", All, [m, d, L], v => v[m] * v[L] - v[d]),
        new("n l(x+n) ≤ L ≤ n l", Closed, [l, lNext, L], v => v[L] - v.N * v[lNext], v => v.N * v[l] - v[L]),
        Equation("L = n l(x+n) + a d", Closed, [a, lNext, d, L], v => v.N * v[lNext] + v[a] * v[d] - v[L]),
        Equation("T = L + T(x+n)", Closed, [L, T, TNext], v => v[L] + v[TNext] - v[T]),
        Equation("e = T/l", All, [l, T, e], v => v[e] * v[l] - v[T]),
        Equation("T = L in the open group", Open, [L, T], v => v[T] - v[L]),
        Equation("d = l in the open group", Open, [l, d], v => v[d] - v[l]),

        // With no d.
        Equation("l(x+n) = l (1 − q)", Closed, [q, l, lNext], v => v[l] * (1 - v[q]) - v[lNext]).Unless(d),
        Equation("m = (l − l(x+n))/L", Closed, [m, l, lNext, L], v => v[m] * v[L] - v[l] + v[lNext]).Unless(d),
        Equation("L = n l(x+n) + a (l − l(x+n))", Closed, [a, l, lNext, L], v => v.N * v[lNext] + v[a] * (v[l] - v[lNext]) - v[L]).Unless(d),
        Equation("m = l/L in the open group", Open, [m, l, L], v => v[m] * v[L] - v[l]).Unless(d),
        Equation("q = 1 in the open group", Open, [q], v => v[q] - 1).Unless(l, d),
        new Identity("l(x+n) ≤ l", Closed, [l, lNext], v => v[l] - v[lNext]).Unless(d).Unless(q).Unless(L),

        // With no L.
        Equation("m = d/(T − T(x+n))", Closed, [m, d, T, TNext], v => v[m] * (v[T] - v[TNext]) - v[d]).Unless(L),
        Equation("m = (l − l(x+n))/(T − T(x+n))", Closed, [m, l, lNext, T, TNext], v => v[m] * (v[T] - v[TNext]) - v[l] + v[lNext]).Unless(L).Unless(d),
        new Identity("n l(x+n) ≤ T − T(x+n) ≤ n l", Closed, [l, lNext, T, TNext], v => v[T] - v[TNext] - v.N * v[lNext], v => v.N * v[l] - v[T] + v[TNext]).Unless(L),
        Equation("q = n m/(1 + (n − a) m)", Closed, [m, a, q], v => v[q] * (1 + (v.N - v[a]) * v[m]) - v.N * v[m]).Unless(L, l),
        Equation("e = 1/m in the open group", Open, [m, e], v => v[m] * v[e] - 1).Unless(L, l),

        // With no T, for which e l stands.
        Equation("e l = L + e(x+n) l(x+n)", Closed, [l, lNext, L, e, eNext], v => Lived(v) - v[L]).Unless(T, TNext),
        Equation("e = L/l in the open group", Open, [l, L, e], v => v[e] * v[l] - v[L]).Unless(T),

        // With neither L nor T.
        Equation("m = d/(e l − e(x+n) l(x+n))", ClosedAfterInfancy, [m, l, lNext, d, e, eNext], v => v[m] * Lived(v) - v[d]).Unless(L).Unless(T, TNext),
        new Identity("n l(x+n) ≤ e l − e(x+n) l(x+n) ≤ n l", Closed, [l, lNext, e, eNext], v => Lived(v) - v.N * v[lNext], v => v.N * v[l] - Lived(v)).Unless(L)
            .Unless(T, TNext),
        new Identity("q/n ≤ m ≤ q/(n (1 − q))", ClosedAfterInfancy, [m, q], v => v.N * v[m] - v[q], v => v[q] - v.N * v[m] * (1 - v[q])).Unless(L, l)
            .Unless(T, TNext, l).Unless(a),

        // With no l, or none in the next row.
        new Identity("n (l − d) ≤ L ≤ n l", Closed, [l, d, L], v => v[L] - v.N * (v[l] - v[d]), v => v.N * v[l] - v[L]).Unless(lNext),
        new Identity("(1 − q)(n + e(x+n)) ≤ e ≤ n + (1 − q) e(x+n)", Closed, [q, e, eNext], v => v[e] - (1 - v[q]) * (v.N + v[eNext]),
            v => v.N + (1 - v[q]) * v[eNext] - v[e]).Unless(l, lNext),
        new Identity("e ≤ n + e(x+n)", Closed, [e, eNext], v => v.N + v[eNext] - v[e]).Unless(l, lNext).Unless(q),
        new Identity("q ≤ 1", Closed, [q], v => 1 - v[q]).Unless(l, lNext),
        new Identity("T(x+n) ≤ T", Closed, [T, TNext], v => v[T] - v[TNext]).Unless(L).Unless(l, lNext),
    ];

    /// <summary>The person-years lived in the group, from e and l.</summary>
    private static double Lived(Trial v) => v[e] * v[l] - v[eNext] * v[lNext];
}
