namespace SafeTest.Weaving.Tests.RandomPrograms;

/// <summary>A marked method of random shape in a type of its own, the code that calls it, and the code that overrides it.</summary>
internal sealed class RandomMember
{
    private readonly string kind;
    private readonly string wrapper;
    private readonly bool hasResult;
    private readonly bool isStatic;
    private readonly RandomValue? ofType;
    private readonly RandomValue? ofMethod;
    private readonly RandomValue result;
    private readonly List<(string Modifier, RandomValue Value, string Name)> parameters;
    private readonly string body;

    public RandomMember(Random random, int index, bool onlyTasks)
    {
        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
        Name = $"Owner{index}";
        kind = Pick("class", "struct", "record", "record struct", "interface");
        wrapper = onlyTasks ? Pick("Task", "ValueTask") : Pick("void", "", "", "", "Task", "ValueTask", "IEnumerable", "IAsyncEnumerable");
        hasResult = wrapper is "Task" or "ValueTask" ? Pick(true, true, false) : wrapper != "void";
        isStatic = Pick(true, false, false);
        ofType = Pick(null, null, RandomValue.Next(random).As("TOwner"));
        ofMethod = Pick(null, null, RandomValue.Next(random).As("TOwn"));
        RandomValue Value() => Pick(ofType, ofMethod, null) ?? RandomValue.Next(random);
        result = Value();
        parameters = [.. Enumerable.Range(0, random.Next(6)).Select(i => (wrapper is "void" or "" ? Pick("", "", "ref ", "out ", "in ") : "", Value(), $"p{i}"))];

        string[] leaves =
        [
            isStatic || kind == "interface" ? "Log.Add(0);" : "Log.Add(++State);",
            .. parameters.Select(p => p.Modifier is "" or "in " ? $"Log.Add({p.Name});" : $"{p.Name} = {p.Value.Real};"),
        ];
        var wait = Pick("await Task.Yield();", "await Task.Delay(1).ConfigureAwait(false);", "await Task.Delay(1); Log.Add(await ValueTask.FromResult(1));");
        body = new RandomBody(random, leaves, (IsAsync ? wait : "") + (IsIterator ? $"yield return {result.Real};" : "")).Write();
    }

    public string Name { get; }

    public string Declaration => $$"""
        public {{kind}} {{Name}}{{Angled(ofType?.Declared)}}
        {
            {{(kind == "interface" ? "" : "public int State;")}}
            [Overridable] public {{(isStatic ? "static" : "")}} {{(IsAsync ? "async" : "")}} {{ReturnType}} Run{{Angled(ofMethod?.Declared)}}({{List(p => $"{p.Modifier}{p.Value.Declared} {p.Name}")}})
            {
                {{body}}
                {{string.Concat(parameters.Where(p => p.Modifier == "out ").Select(p => $"{p.Name} = {p.Value.Real};"))}}
                {{(!hasResult ? "" : $"{(IsIterator ? "yield " : "")}return {result.Real};")}}
            }
        }
        {{(kind == "interface" ? $"public class {Name}Heir : {Owner};" : "")}}
        """;

    /// <summary>A method that gives the result, then the path taken, then the arguments and the instance after the call.</summary>
    public string Caller => $$"""
        public static async Task<string[]> {{Name}}Async()
        {
            Log.Clear();
            await Task.Delay(await ValueTask.FromResult(0));
            {{Owner}} owner = new {{(kind == "interface" ? Name + "Heir" : Owner)}}();
            {{string.Concat(parameters.Select(p => $"{p.Value.Type} {p.Name} = {(p.Modifier == "out " ? "default" : p.Value.Argument)};"))}}
            object result = null;
            try { {{Read($"{(isStatic ? Owner : "owner")}.Run{Angled(ofMethod?.Type)}({Arguments})")}}; }
            catch (FormatException exception) { result = "threw " + exception.Message; }
            {{result.Type}} fake = {{result.Fake}};
            return [Log.Show(result), Log.Path, Log.Show(new object[] { owner, {{List(p => p.Name)}} }), Log.Show({{(!hasResult ? "null" : IsIterator ? "new[] { fake }" : "fake")}})];
        }
        """;

    public string Point => $"Overrides.{Owner}.Run{(ofMethod is null ? "" : $"<{ofMethod.Type}>()")}";

    public string WithOriginal => $"{Point}.With(({string.Join(", ", parameters.Select(p => p.Modifier + p.Name).Prepend("original"))}) => original({Arguments}))";

    public string Returns => $"{Point}.Returns({(!hasResult ? "" : IsIterator ? $"[{result.Fake}]" : result.Fake)})";

    private bool IsAsync => wrapper is "Task" or "ValueTask" or "IAsyncEnumerable";

    private bool IsIterator => wrapper is "IEnumerable" or "IAsyncEnumerable";

    private string Owner => Name + Angled(ofType?.Type);

    private string Arguments => List(p => p.Modifier + p.Name);

    private string ReturnType => wrapper switch { _ when !hasResult => wrapper, "" => result.Declared, _ => wrapper + Angled(result.Declared) };

    private static string Angled(string? type) => type is null ? "" : $"<{type}>";

    private string List(Func<(string Modifier, RandomValue Value, string Name), string> spell) => string.Join(", ", parameters.Select(spell));

    private string Read(string call)
    {
        var toList = IsAsync ? ".ToListAsync()" : ".ToList()";
        return $"{(hasResult ? "result = " : "")}{(IsAsync ? "await " : "")}{call}{(IsIterator ? toList : "")}";
    }
}
