namespace SafeTest.Weaving.Tests.RandomPrograms;

/// <summary>The source of an app with random marked members, and of tests that override them all.</summary>
internal sealed class RandomProgram
{
    public RandomProgram(int seed, int size, bool onlyTasks)
    {
        var random = new Random(seed);
        Members = [.. Enumerable.Range(0, size).Select(index => new RandomMember(random, index, onlyTasks))];
    }

    public IReadOnlyList<RandomMember> Members { get; }

    public string App => $$"""
        #nullable disable
        [assembly: Overridable(typeof(Math), nameof(Math.Max))]
        [assembly: Overridable(typeof(Guid), nameof(Guid.ToString))]
        [assembly: Overridable(typeof(Task), nameof(Task.Delay))]
        [assembly: Overridable(typeof(ValueTask), nameof(ValueTask.FromResult))]

        public static class Log
        {
            private static readonly System.Text.Json.JsonSerializerOptions Fields = new() { IncludeFields = true };
            private static readonly List<string> Entries = [];
            private static Random choices;

            public static int Count => Entries.Count;
            public static string Path => string.Join(" ", Entries);
            public static void Clear() { Entries.Clear(); choices = new Random(1); }
            public static void Add(object value) => Entries.Add(Show(value));
            public static int Next() { Add("?"); return choices.Next(4); }
            public static string Show(object value) => System.Text.Json.JsonSerializer.Serialize(value, Fields);
        }

        public static class Callers { {{Each(member => member.Caller)}} }
        {{Each(member => member.Declaration)}}
        """;

    public string Tests => $$"""
        #nullable disable
        public static class Arm
        {
            public static object[] Spy() =>
            [
                {{Each(member => member.Point + ".Spy(),")}}
                Overrides.Math.Max_Int32_Int32.Spy(),
                Overrides.Guid.ToString.Spy(),
                Overrides.Task.Delay_Int32.Spy(),
                Overrides.ValueTask.FromResult<int>().Spy(),
            ];
            public static object[] WithOriginal() => [{{Each(member => member.WithOriginal + ",")}}];
            public static object[] Returns() => [{{Each(member => member.Returns + ",")}}];
            public static int[] Counts() => [{{Each(member => member.Point + ".Calls.Count,")}}];
        }
        """;

    private string Each(Func<RandomMember, string> source) => string.Join("\n", Members.Select(source));
}
