using System.Security;
using System.Text;

namespace SafeTest.Generators.Emit;

internal sealed class SourceWriter
{
    private readonly StringBuilder text = new();
    private int depth;

    public void Line(string line = "") => text.Append(' ', line.Length == 0 ? 0 : depth * 4).Append(line).Append('\n');

    public void Summary(string summary) => Line($"/// <summary>{SecurityElement.Escape(summary)}</summary>");

    public void Block(string header, Action body, string end = "}")
    {
        Line(header);
        Line("{");
        depth++;
        body();
        depth--;
        Line(end);
    }

    public override string ToString() => text.ToString();
}
