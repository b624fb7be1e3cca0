using System.Diagnostics;
using System.Text.Json.Nodes;
using SafeTest.Core.Points;
using SafeTest.JavaScript.Values;
using SafeTest.Runtime;

namespace SafeTest.JavaScript.Linking;

/// <summary>A delegate that the test has handed to a page. A page can run no other.</summary>
[StackTraceHidden]
internal sealed class JsCallback(Delegate function, string name)
{
    public JsonNode? Run(JsCodec codec, TestScope test, JsonArray arguments)
    {
        try
        {
            var result = JsFunctions.Run(function, [.. arguments.Select(each => codec.Read(each, $"An argument of {name}"))], name);
            if (result is Task task)
            {
                LambdaWatch.Observe(task, FailIfAssertion);
            }

            return codec.Link.Write(result, JsFunctions.SignatureOf(function.GetType()).ReturnType, $"The result of {name}");
        }
        catch (Exception exception)
        {
            FailIfAssertion(exception);
            throw;
        }

        void FailIfAssertion(Exception exception)
        {
            if (FailedAssertions.Include(exception))
            {
                test.ReportCrash(new Crash(name, exception));
            }
        }
    }
}
