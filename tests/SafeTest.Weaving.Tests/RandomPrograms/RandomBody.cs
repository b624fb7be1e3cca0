namespace SafeTest.Weaving.Tests.RandomPrograms;

/// <summary>Writes statements that log their path. None needs a local first, so a loop or a <c>try</c> can start at a method's first instruction.</summary>
/// <param name="random">The source of choices.</param>
/// <param name="leaves">Statements that use the member's parameters and instance.</param>
/// <param name="suspend">The member's <c>await</c> or <c>yield</c>, if it has one.</param>
internal sealed class RandomBody(Random random, string[] leaves, string suspend)
{
    private int labels;

    public string Write() => Block(depth: 3, maySuspend: true);

    private string Block(int depth, bool maySuspend) => string.Join("\n", Enumerable.Range(0, random.Next(1, 3)).Select(_ => Statement(depth, maySuspend)));

    private string Statement(int depth, bool maySuspend)
    {
        string Inner(bool allowed = true) => Block(depth - 1, maySuspend && allowed);
        var id = labels++;
        return random.Next(depth == 0 ? 7 : 0, 14) switch
        {
            0 => $"do {{ {Inner()} }} while (Log.Next() == 0);",
            1 => $"again{id}: {{ {Inner()} }} if (Log.Next() == 1) goto again{id};",
            2 => $"try {{ {Inner()} }} finally {{ {Inner(false)} }}",
            3 => $"try {{ {Inner(false)} }} catch (FormatException) when (Log.Next() != 0) {{ {Inner(false)} }}",
            4 => $"switch (Log.Next()) {{ case 0: {Inner()} break; case 1: {Inner()} break; case 2: {Inner()} break; }}",
            5 => $"if (Log.Next() > 0) {{ {Inner()} }} else {{ {Inner()} }}",
            6 => $"foreach (var item{id} in new[] {{ 1, 2 }}) {{ Log.Add(new Func<int>(() => item{id})()); {Inner()} }}",
            7 => $"if (Log.Next() == 0 && Log.Count > {random.Next(12)}) throw new FormatException(\"{id}\");",
            8 => $"Log.Add(Math.Max(Log.Next(), {id}) + Guid.Empty.ToString()[..1]);",
            9 or 10 when maySuspend => suspend,
            _ => random.GetItems(leaves, 1)[0],
        };
    }
}
