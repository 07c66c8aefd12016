"""What the training scripts share."""

import argparse
from pathlib import Path

import cv2
import torch
from torch import nn


def training_parser(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("mnist", type=Path)
    parser.add_argument("target", type=Path)
    return parser


def use_one_core() -> None:
    torch.set_num_threads(1)
    cv2.setNumThreads(1)


def layer(inputs: int, outputs: int, size: int = 3, stride: int = 1) -> nn.Module:
    convolution = nn.Conv2d(inputs, outputs, size, stride, size // 2, bias=False)
    return nn.Sequential(convolution, nn.BatchNorm2d(outputs), nn.ReLU(inplace=True))


def export(model: nn.Module, input_shape: tuple[int, int], target: Path) -> None:
    torch.onnx.export(
        nn.Sequential(model, nn.Softmax(dim=1)).eval(),
        (torch.zeros(1, 1, *input_shape),),
        target,
        input_names=["patches"],
        output_names=["odds"],
        dynamic_axes={"patches": {0: "boxes"}, "odds": {0: "boxes"}},
        opset_version=17,
        dynamo=False,
    )
