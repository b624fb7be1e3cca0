namespace SafeTest.Weaving.Tests.RandomPrograms;

/// <summary>A type, and three different values of it, as source text.</summary>
internal sealed record RandomValue(string Type, string Argument, string Real, string Fake)
{
    private static readonly RandomValue[] All =
    [
        new("int", "1", "2", "3"),
        new("string", "\"a\"", "\"b\"", "\"c\""),
        new("long?", "null", "5L", "6L"),
        new("decimal", "1.5m", "2.5m", "3.5m"),
        new("DayOfWeek", "DayOfWeek.Monday", "DayOfWeek.Friday", "DayOfWeek.Sunday"),
        new("(int Id, string Name)", "(1, \"a\")", "(2, \"b\")", "(3, \"c\")"),
        new("int[]", "[1]", "[2, 2]", "[3]"),
        new("List<byte?>", "[null]", "[2]", "[3]"),
        new("object", "1", "\"b\"", "3.5"),
    ];

    public string Declared { get; private init; } = Type;

    public static RandomValue Next(Random random) => random.GetItems(All, 1)[0];

    /// <summary>This type as the argument of a type parameter. Generic code has no literal for it, so its real value is the default.</summary>
    public RandomValue As(string typeParameter) => this with { Declared = typeParameter, Real = "default!" };
}
