using System.Collections;
using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Net;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Mvc;
using SafeTest.Core.Values;

namespace SafeTest.Snapshots.Tests;

/// <summary>The files in Release0.1 were written from these values, so they must not change. Each call makes new objects.</summary>
internal static class SampleValues
{
    private const int Seed = 1;

    /// <summary>Values of each kind, and then seeded random nestings of them.</summary>
    public static List<object> All()
    {
        var random = new Random(Seed);
        var nested = Enumerable.Range(0, 60).Select(_ => Nest(random, depth: random.Next(1, 5)));
        return [.. OfEachKind(), .. nested];
    }

    private static object[] OfEachKind() => [.. Literals(), .. Collections(), .. Objects(), .. FrameworkObjects()];

    private static object[] Literals() =>
    [
        null, true, false, 1, 1L, 1.0, -1234.5, 1.50m, 0.1f, (Half)2, double.NaN, BigInteger.Pow(10, 30), new Complex(1, 2),
        "", "1", "é😀 \"\\\t\u00a0\u2028<&>", "a\r\nb", "a\nb", 'a', '\'', '"', '\n',
        FileShare.Read, FileShare.Read | FileShare.Delete, (DayOfWeek)9,
        new DateTime(2026, 1, 2, 3, 4, 5, DateTimeKind.Utc), new DateTime(2026, 1, 2, 3, 4, 5, DateTimeKind.Unspecified),
        new DateTimeOffset(2026, 1, 2, 3, 4, 5, TimeSpan.FromHours(2)), new DateOnly(2026, 1, 2), new TimeOnly(3, 4),
        TimeSpan.FromMinutes(90), Guid.Empty, new Uri("/a b", UriKind.Relative), typeof(List<int[]>),
        new CancellationToken(true), new Func<int>(() => 1), new MemoryStream(), new TaskCompletionSource().Task,
        new[] { 1 }.AsQueryable(), new Services(), new WithheldArgument("It cannot leave."),
    ];

    private static object[] Collections() =>
    [
        new List<int>(), new[] { 1, 2 }, new List<int> { 1, 2 }, new[] { 2, 1 }, new ArrayList { 1, 2 }, new Queue<int>([1, 2]),
        new[,] { { 1, 2 } }, new[,] { { 1 }, { 2 } }, Enumerable.Range(0, 10).ToArray(), Enumerable.Range(0, 11).ToArray(),
        new byte[] { 0, 255 }, new byte[33], new ReadOnlyMemory<byte>([0, 255]), new Memory<int>([1, 2]),
        ImmutableArray.Create(1, 2), default(ImmutableArray<int>), new ArraySegment<int>([1, 2]), default(ArraySegment<int>),
        new HashSet<int> { 2, 1 }, new SortedSet<string>(StringComparer.Ordinal) { "a", "B" }, new ConcurrentBag<int>([1, 2]),
        new Dictionary<string, int> { ["b"] = 1, ["a"] = 2 }, new Dictionary<string, int> { ["a"] = 2, ["b"] = 1 },
        new Hashtable { ["a"] = 1 }, KeyValuePair.Create("a", new[] { 1 }), new DictionaryEntry("a", 1),
        (1, (string)null), Tuple.Create(1, new[] { 2 }), (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11), new ListedTuple(),
        Lazy(1, 2), Failing(), new[] { "a" }.GroupBy(text => text.Length).Single(), new Paged(9) { 1, 2 }, new Paged(8) { 1, 2 }, Ring(),
    ];

    private static object[] Objects() =>
    [
        new { B = 1, A = new[] { 2 } }, new Line("tea", [1]), new Line("tea", [2]), new Money(1.5m), new Point { Y = 1, X = 2 },
        new Secret(1), new Secret(2), new Labelled(), new Derived(), new Awkward(), new Unequal(), new Formatted(), new Node(),
        new TimeoutException("Late\r\nagain"), new RefusedException(1), new ListedException(),
    ];

    private static object[] FrameworkObjects() =>
    [
        new object(), new MarkupString("<b>"), new StringBuilder("a\nb"), new Version(1, 2), IPAddress.Parse("10.0.0.1"),
        new ProblemDetails { Status = 404 }, new ChangeEventArgs { Value = 1 }, EventArgs.Empty, new CancellationTokenSource(),
        JsonElement.Parse("""{"b":1.0,"a":[true,null,"x"]}"""), JsonElement.Parse("""{ "a":[true,null,"x"], "b":1 }"""),
        default(JsonElement), JsonDocument.Parse("[1]"), JsonNode.Parse("""{"b":1,"a":[true]}"""), JsonValue.Create("a"),
    ];

    private static object Nest(Random random, int depth)
    {
        if (depth == 0)
        {
            return random.GetItems(OfEachKind(), 1)[0];
        }

        var first = Nest(random, depth - 1);
        var second = Nest(random, random.Next(depth));
        return random.Next(7) switch
        {
            0 => new[] { first, second },
            1 => (first, second),
            2 => new Dictionary<string, object> { ["z"] = first, ["a"] = second },
            3 => new { Z = first, A = second },
            4 => KeyValuePair.Create(first, second),
            5 => Lazy(first, second),
            _ => new Line(first, [second]),
        };
    }

    private static IEnumerable<object> Lazy(object first, object second)
    {
        yield return first;
        yield return second;
    }

    private static IEnumerable<int> Failing()
    {
        yield return 1;
        throw new InvalidOperationException();
    }

    private static List<object> Ring()
    {
        List<object> ring = [1];
        ring.Add(ring);
        return ring;
    }

    private sealed record Line(object Name, object[] Counts);

    private readonly record struct Money(decimal Amount)
    {
        public Money Negated => new(-Amount);
    }

    private struct Point
    {
        public int Y;

        public int X { get; set; }
    }

    private sealed class Secret(int code)
    {
        internal int Code => code;
    }

    private sealed class Labelled
    {
        public override string ToString() => "a label";
    }

    private class Base
    {
        public int Hidden => 1;

        public int Inherited { get; } = 2;
    }

    private sealed class Derived : Base
    {
        public new string Hidden => "derived";
    }

    private sealed class Awkward
    {
        public static int Shared => 1;

        public int Broken => throw new InvalidOperationException();

        public ReadOnlySpan<char> Span => "a";

        public int WriteOnly { private get; set; }

        public int this[int index] => index;
    }

    private sealed class Unequal
    {
        public int Id => 1;

        public override bool Equals(object other) => false;

        public override int GetHashCode() => 0;
    }

    private sealed class Formatted : IFormattable
    {
        public int Id => 1;

        public string ToString(string format, IFormatProvider provider) => "formatted";
    }

    private sealed class Node
    {
        public Node Self => this;
    }

    private sealed class Services : IServiceProvider
    {
        public object GetService(Type type) => null;
    }

    private sealed class Paged(int total) : List<int>
    {
        public int Total => total;
    }

    private sealed class ListedTuple : List<int>, ITuple
    {
        public int Length => 1;

        object ITuple.this[int index] => "part";
    }

    private sealed class RefusedException(int code) : Exception("Refused")
    {
        public int Code => code;
    }

    private sealed class ListedException() : Exception("Listed"), IEnumerable
    {
        public IEnumerator GetEnumerator() => new[] { 1, 2 }.GetEnumerator();
    }
}
