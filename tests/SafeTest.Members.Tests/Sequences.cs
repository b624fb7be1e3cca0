namespace MemberTests;

internal static class Sequences
{
    public static void Is<T>(this IEnumerable<T> actual, params T[] expected) => CollectionAssert.AreEqual(expected, actual.ToArray());
}
